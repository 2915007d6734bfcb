#pragma once

#include <QTranslator>

namespace fsuscope {

enum class Language { English, Chinese };

/// "zh…" is Chinese, an empty code is the system's language, and anything else is English.
Language languageFromCode(const QString& code);

/// The language of the installed translation.
Language currentLanguage();

/// Keeps our translation and Qt's own installed while it lives.
class Translations {
public:
    void use(Language language);

private:
    QTranslator ours_;
    QTranslator qt_;
};

}  // namespace fsuscope
