#include "core/link/files/sftp_requests.h"

#include "core/base/findings/files.h"

namespace fsuscope::sftp {
namespace {

FileResult<Reply*> outcomeOf(Reply& reply, Type expected, const RemotePath& path) {
    if (reply.type() != Type::Status)
        return reply.type() == expected ? FileResult<Reply*>(&reply) : fileFault(finding::kFilesGarbled);
    const auto status = reply.number<quint32>();
    if (status == Ok && expected == Type::Status) return &reply;
    if (status == EndOfFile && (expected == Type::Data || expected == Type::Name)) return nullptr;
    if (status == NoSuchFile) return fileFault(finding::kFilesNotFound, {shownPath(path)});
    const QString words = shownPath(Reply(reply).text());  // From a copy, since old servers send none.
    return fileFault(finding::kFilesRefused, {shownPath(path), words.isEmpty() ? QString::number(status) : words});
}

}  // namespace

FileResult<> Requests::open() {
    return channel_.open()
        .and_then([this] {
            channel_.send(Request(Type::Init).finish(3));
            return channel_.receive();
        })
        .and_then([this](std::string_view packet) -> FileResult<> {
            if (Reply(packet).type() != Type::Version) return fileFault(finding::kFilesNoSftp);
            canReplace_ = packet.find("posix-rename@openssh.com") != std::string_view::npos;
            return {};
        });
}

void Requests::ask(Request request, Type expected, const RemotePath& path, Answered answered) {
    channel_.send(request.finish(++lastId_));
    pending_[lastId_] = {expected, path, std::move(answered)};
}

FileResult<> Requests::wait() {
    while (!fault_ && !pending_.empty()) {
        const auto packet = channel_.receive();
        if (!packet) {
            fault_ = packet.error();
            break;
        }
        Reply reply(*packet);
        const auto asked = pending_.extract(reply.id());
        if (asked && asked.mapped().answered)
            asked.mapped().answered(outcomeOf(reply, asked.mapped().expected, asked.mapped().path));
        if (!asked || reply.damaged()) fault_ = makeFinding(finding::kFilesGarbled);
    }
    pending_.clear();
    return fault_ ? FileResult<>(tl::unexpected(*fault_)) : FileResult<>();
}

FileResult<> Requests::call(Request request, Type expected, const RemotePath& path,
                            const std::function<void(Reply&)>& read) {
    FileResult<> outcome;
    ask(std::move(request), expected, path, [&](const FileResult<Reply*>& reply) {
        outcome = reply.map([&](Reply* got) {
            if (got && read) read(*got);
        });
    });
    return wait().and_then([&] { return outcome; });
}

}  // namespace fsuscope::sftp
