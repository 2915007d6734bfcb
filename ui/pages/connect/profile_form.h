#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

#include "ui/common/text.h"
#include "ui/session/profiles.h"

namespace fsuscope::ui {

/// Edits a Draft in place. It shows only the fields that the chosen way of connecting needs.
class ProfileForm : public QWidget {
    Q_OBJECT

public:
    explicit ProfileForm(Draft& draft);

    /// Shows the draft again, after something else has changed it.
    void reload();

signals:
    void edited();

private:
    enum class Shown { Always, Listening, AsSc, Relaying };
    struct OptionalRow {
        QFormLayout* form;
        QWidget* field;
        Shown shown;
    };

    void addMode();
    void addBasics();
    void addCallBack();
    void addAdvanced();
    void addLearnt();
    void addRow(const Text& label, QWidget* field, Shown shown = Shown::Always);
    void changed();

    QLineEdit* text(const char* name, QString& value, const Text& placeholder = {});
    QWidget* file(const char* name, QString& value, const Text& placeholder);
    QWidget* number(const char* name, int& value, int lowest, int highest, const Text& whenLowest = {});
    QCheckBox* flag(const char* name, bool& value, const Text& label);
    template <typename T>
    QComboBox* choice(const char* name, T& value, const std::vector<std::pair<Text, T>>& items);

    Draft& draft_;
    QFormLayout* form_;
    QLineEdit* url_ = nullptr;
    QLineEdit* id_ = nullptr;
    QLineEdit* password_ = nullptr;
    std::vector<std::function<void()>> loaders_;
    std::vector<OptionalRow> optionalRows_;
};

}  // namespace fsuscope::ui
