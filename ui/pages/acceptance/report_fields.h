#pragma once

#include <QWidget>

#include "ui/common/text.h"
#include "ui/session/commissioning.h"

class QFormLayout;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QSettings;

namespace fsuscope::ui {

class Notices;

/// What the engineer types for the report's first page. Each edit goes straight into the session's paperwork.
class ReportFields : public QWidget {
public:
    ReportFields(SessionHandle& session, Commissioning& work, QSettings& settings, Notices& notices);

    QFormLayout* form() const { return form_; }

private:
    using Field = std::function<QString&(commission::Paperwork&)>;

    QLineEdit* addLine(const Text& label, const char* name, const Field& field);
    void edit(const std::function<void(commission::Paperwork&)>& change);
    void useLogo(const QString& file);
    void showPaperwork();

    Commissioning& work_;
    QSettings& settings_;
    Notices& notices_;
    QFormLayout* form_;
    QPlainTextEdit* remarks_;
    QPushButton* dropLogo_;
    std::vector<std::pair<QLineEdit*, Field>> lines_;
};

}  // namespace fsuscope::ui
