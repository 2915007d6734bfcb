#pragma once

#include <QIODevice>
#include <memory>

#include "core/capture/input.h"

struct archive;

namespace fsuscope::capture {

enum class Packing { None, Gzip, Bzip2, Xz, Zstd, Zip, Tar };
Packing packingOf(const QByteArray& head);

/// A packed file, read from front to back through libarchive. One that is only compressed has one nameless member.
class Archive {
public:
    struct Member {
        QString name{};
        std::optional<Instant> written{};
        bool isFile = true;
        bool encrypted = false;
    };

    /// For any packing but gzip and zip. A zip has its list at its end, and so needs a device.
    Archive(Packing packing, Input::Reader source);
    explicit Archive(std::shared_ptr<QIODevice> zip);
    Archive(const Archive&) = delete;
    ~Archive();

    /// Nothing after the last.
    Result<std::optional<Member>> next();
    /// The member's next block, or none at its end.
    Result<QByteArray> read();
    bool failed() const { return failed_; }

private:
    void open();
    tl::unexpected<QString> fail();

    archive* handle_;
    Input::Reader source_;
    std::shared_ptr<QIODevice> zip_;
    QByteArray block_;
    QString sourceFailure_;
    bool opened_ = false;
    bool failed_ = false;
};

}  // namespace fsuscope::capture
