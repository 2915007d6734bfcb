#include <QDir>
#include <QRegularExpression>

#include "app/cli/command.h"
#include "app/cli/decode_unit_file.h"
#include "core/base/json_file.h"
#include "core/base/tr.h"
#include "core/protocol/unitfiles/picture.h"
#include "core/protocol/unitfiles/text_file.h"

namespace fsuscope::cli {
namespace {

struct Arguments {
    QString file{};
    QString show = "messages";
    QString session{};
};

int printText(const QByteArray& bytes, const Output& output) {
    const unitfiles::TextFile text(bytes);
    for (int i = 0; i < text.lineCount() && !Output::broken(); ++i)
        output.result(JsonRecord("line").integer("line", text.numberOf(i)).text("text", text.line(i)), text.line(i));
    return Done;
}

int printPicture(const QByteArray& bytes, const Output& output) {
    const auto picture = unitfiles::describePicture(bytes);
    if (!picture) return Output::fail(BadUsage, picture.error());
    output.result(JsonRecord("picture")
                      .text("format", picture->format)
                      .integer("width", picture->width)
                      .integer("height", picture->height)
                      .flag("complete", picture->complete),
                  QString("%1  %2 × %3").arg(picture->format.toUpper()).arg(picture->width).arg(picture->height));
    return picture->complete ? Done : Output::fail(Refused, Tr::tr("The picture is cut off."));
}

int run(const Arguments& arguments, Output& output) {
    QFile input;
    const auto bytes = arguments.file != u"-"                   ? readWholeFile(arguments.file)
                       : input.open(stdin, QIODevice::ReadOnly) ? input.readAll()
                                                                : QByteArray();
    if (!bytes) return Output::fail(BadUsage, bytes.error());
    const QString name = QFileInfo(arguments.file).fileName();
    static const QRegularExpression logName(R"(\.log(\.\d+)?$)", QRegularExpression::CaseInsensitiveOption);
    const unitfiles::Kind kind = unitfiles::kindOf(name, bytes->left(4096));
    if (kind == unitfiles::Kind::Picture) return printPicture(*bytes, output);
    if (kind == unitfiles::Kind::Text && name.contains(logName)) return printText(*bytes, output);
    const auto file = unitfiles::parse(name, *bytes);
    if (!file)
        return Output::fail(BadUsage,
                            Tr::tr("Cannot read %1: %2").arg(QDir::toNativeSeparators(arguments.file), file.error()));
    return decodeUnitFile(*file, arguments.show, arguments.session, output);
}

}  // namespace

Command decodeCommand() {
    const auto a = std::make_shared<Arguments>();
    return {"decode",
            Tr::tr("Read a file, whose format is detected"),
            {{"file", &a->file, "FILE", Tr::tr("The file, or - for standard input"), true},
             {"--show", &a->show, "", Tr::tr("What to print"), false, {"messages", "samples", "alarms"}},
             {"--session", &a->session, "FILE", Tr::tr("Record into this session")}},
            [a](Output& output) { return run(*a, output); }};
}

}  // namespace fsuscope::cli
