#pragma once

#include <QSaveFile>
#include <memory>

#include "core/base/output_guard.h"

namespace fsuscope {

/// The one way to write a file. All of it appears under its name at commit(), or what was there stays.
class OutputFile {
public:
    enum class Readers { Usual, OwnerOnly };

    static Result<std::unique_ptr<OutputFile>> create(const QString& path, OutputGuard guard,
                                                      Readers readers = Readers::Usual);

    QString path() const { return file_.fileName(); }
    const OutputGuard& guard() const { return guard_; }

    /// False once anything has failed. The cause comes from commit().
    bool write(const QByteArray& bytes);
    /// For what a library can write only by name: the whole of that file.
    void writeFrom(const QString& draft);
    Result<> commit();

private:
    OutputFile(const QString& path, OutputGuard guard) : file_(path), guard_(std::move(guard)) {}

    QSaveFile file_;
    OutputGuard guard_;
    Result<> written_;
};

}  // namespace fsuscope
