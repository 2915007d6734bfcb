#pragma once

#include <QTranslator>
#include <atomic>
#include <optional>

namespace fsuscope {

enum class Language { English, Chinese };

/// "zh…" is Chinese, an empty code is the system's language, and anything else is English.
Language languageFromCode(const QString& code);

/// The language of the installed translation.
Language currentLanguage();

/// While it lives, this thread alone speaks that language.
class LanguageScope {
public:
    explicit LanguageScope(Language language);
    LanguageScope(const LanguageScope&) = delete;
    ~LanguageScope();

private:
    std::optional<Language> before_;
};

/// Keeps our translation and Qt's own installed while it lives.
class Translations {
public:
    void use(Language language);

private:
    class Ours : public QTranslator {
    public:
        QString translate(const char* context, const char* text, const char* note, int count) const override;
        std::atomic<Language> usual = Language::English;
    };

    Ours ours_;
    QTranslator qt_;
};

}  // namespace fsuscope
