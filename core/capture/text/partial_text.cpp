#include "core/capture/text/partial_text.h"

namespace fsuscope::capture {

qsizetype TextReads::take(std::string_view read, const Origin& origin) {
    constexpr size_t kMostOpen = 64;
    if (read.empty()) return 0;
    if (isOpen(origin)) {
        PartialText& text = *open_.at(streamKeyOf(origin)).text;
        const qsizetype taken = text.add(read);
        if (text.isOver()) close(origin);
        if (taken > 0) return taken;
    }
    std::unique_ptr<PartialText> text = partialFrameAt(read);
    if (!text) text = partialMarkupAt(read);
    if (!text) return 0;
    const qsizetype taken = text->add(read);
    if (text->isOver()) {
        text->deliver(streams_, origin);
        return taken;
    }
    if (open_.size() >= kMostOpen) finish();
    open_[streamKeyOf(origin)] = {std::move(text), origin};
    keepPlace();
    return taken;
}

void TextReads::close(const Origin& origin) {
    if (!isOpen(origin)) return;
    const Open open = std::move(open_.extract(streamKeyOf(origin)).mapped());
    open.text->deliver(streams_, open.origin);
    keepPlace();
}

void TextReads::finish() {
    while (!open_.empty()) close(Origin(open_.begin()->second.origin));
}

void TextReads::keepPlace() {
    std::optional<qint64> first;
    for (const auto& [key, open] : open_) first = std::min(first.value_or(open.origin.place), open.origin.place);
    streams_.waitAfter(first);
}

}  // namespace fsuscope::capture
