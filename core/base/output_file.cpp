#include "core/base/output_file.h"

#include <QFile>

#include "core/base/json_file.h"

namespace fsuscope {
namespace {

constexpr qint64 kBlock = 1 << 20;

}  // namespace

Result<std::unique_ptr<OutputFile>> OutputFile::create(const QString& path, OutputGuard guard, Readers readers) {
    if (const auto allowed = guard.check(path); !allowed) return failure(allowed.error());
    std::unique_ptr<OutputFile> output(new OutputFile(path, std::move(guard)));
    if (!output->file_.open(QIODevice::WriteOnly)) return failure(cannotWrite(path, output->file_.errorString()));
    if (readers == Readers::OwnerOnly) output->file_.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
    return output;
}

bool OutputFile::write(const QByteArray& bytes) {
    if (written_ && file_.write(bytes) != bytes.size()) written_ = failure(qt_error_string());
    return written_.has_value();
}

void OutputFile::writeFrom(const QString& draft) {
    QFile source(draft);
    bool going = source.open(QIODevice::ReadOnly);
    while (going && !source.atEnd()) going = write(source.read(kBlock)) && source.error() == QFile::NoError;
    if (source.error() != QFile::NoError) written_ = failure(source.errorString());
}

Result<> OutputFile::commit() {
    // QSaveFile::commit() takes no notice when the last of its buffer does not fit on the disk.
    if (written_ && !file_.flush()) written_ = failure(qt_error_string());
    if (!written_) return failure(cannotWrite(path(), written_.error()));
    // A session may have been created under this name while we wrote.
    return guard_.check(path()).and_then(
        [&] { return file_.commit() ? Result<>() : failure(cannotWrite(path(), file_.errorString())); });
}

}  // namespace fsuscope
