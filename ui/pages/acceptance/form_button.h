#pragma once

#include <QPushButton>
#include <functional>

namespace fsuscope::ui {

class OpenJob;

/// `chosen` gets a blank form that can be filled in, and the name to save it under, which begins as `siteName()`.
QPushButton* makeFormButton(QWidget* parent, const OpenJob& job, std::function<QString()> siteName,
                            std::function<void(const QString& form, const QString& path)> chosen,
                            std::function<void(const QString& path)> exampleSaved);

}  // namespace fsuscope::ui
