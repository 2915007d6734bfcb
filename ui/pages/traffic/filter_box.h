#pragma once

#include <QCompleter>
#include <QLabel>
#include <QLineEdit>
#include <QStringListModel>
#include <QTimer>

#include "core/store/search/filter.h"
#include "core/store/search/filter_writing.h"

namespace fsuscope::ui {

/// Makes a search box speak the filter language: it completes names and values, and shows where a filter is wrong.
class FilterBox : public QObject {
    Q_OBJECT

public:
    explicit FilterBox(QLineEdit* edit);

    /// For the owner to place. It is hidden while the filter is right.
    QLabel* errorLabel() const { return error_; }
    /// The last that was right.
    const Filter& filter() const { return filter_; }
    void setText(const QString& text);
    /// Adds a condition to what has been typed.
    void narrow(const QString& condition);
    void setKinds(MessageKinds kinds) { kinds_ = std::move(kinds); }

signals:
    void changed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void apply();
    void showError();
    void offerChoices(bool asked);
    void take(const QString& choice);

    QLineEdit* edit_;
    QLabel* error_;
    QStringListModel choices_;
    QCompleter completer_{&choices_, this};
    FilterCompletion completion_;
    MessageKinds kinds_;
    Filter filter_;
    QString applied_;
    std::optional<FilterError> fault_;
    QTimer pause_{this};
};

}  // namespace fsuscope::ui
