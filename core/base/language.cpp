#include "core/base/language.h"

#include <QLibraryInfo>
#include <QLocale>

#include "core/base/tr.h"

namespace fsuscope {

Language languageFromCode(const QString& code) {
    const QString name = code.isEmpty() ? QLocale::system().uiLanguages().value(0) : code;
    return name.startsWith("zh", Qt::CaseInsensitive) ? Language::Chinese : Language::English;
}

Language currentLanguage() {
    return Tr::tr("en", "the code of this language") == "zh" ? Language::Chinese : Language::English;
}

void Translations::use(Language language) {
    QCoreApplication::removeTranslator(&ours_);
    QCoreApplication::removeTranslator(&qt_);
    if (language == Language::English) return;
    if (qt_.load("qtbase_zh_CN", QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(&qt_);
    }
    if (ours_.load(":/translations/fsuscope_zh_CN.qm")) QCoreApplication::installTranslator(&ours_);
}

}  // namespace fsuscope
