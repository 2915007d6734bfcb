#include "core/base/language.h"

#include <QLibraryInfo>
#include <QLocale>

#include "core/base/tr.h"

namespace fsuscope {

namespace {

thread_local std::optional<Language> threadsLanguage;

}  // namespace

Language languageFromCode(const QString& code) {
    const QString name = code.isEmpty() ? QLocale::system().uiLanguages().value(0) : code;
    return name.startsWith("zh", Qt::CaseInsensitive) ? Language::Chinese : Language::English;
}

Language currentLanguage() {
    return Tr::tr("en", "the code of this language") == "zh" ? Language::Chinese : Language::English;
}

LanguageScope::LanguageScope(Language language) : before_(std::exchange(threadsLanguage, language)) {}

LanguageScope::~LanguageScope() {
    threadsLanguage = before_;
}

QString Translations::Ours::translate(const char* context, const char* text, const char* note, int count) const {
    return threadsLanguage.value_or(usual) == Language::Chinese ? QTranslator::translate(context, text, note, count)
                                                                : QString();
}

void Translations::use(Language language) {
    ours_.usual = language;
    if (ours_.isEmpty() && ours_.load(":/translations/fsuscope_zh_CN.qm")) QCoreApplication::installTranslator(&ours_);
    QCoreApplication::removeTranslator(&qt_);
    if (language == Language::Chinese && qt_.load("qtbase_zh_CN", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&qt_);
}

}  // namespace fsuscope
