#include "core/sheet/forms/form_parts.h"

#include <zip.h>

#include <sstream>

#include "core/sheet/books/refusal.h"

namespace fsuscope::sheet {
namespace {

QByteArray bytesOfPart(const pugi::xml_document& document) {
    std::ostringstream out;
    out << R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)" << '\n';
    document.document_element().print(out, "", pugi::format_raw, pugi::encoding_utf8);
    return QByteArray::fromStdString(out.str());
}

}  // namespace

QByteArray zipOf(const NamedParts& parts) {
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    std::unique_ptr<zip_t, void (*)(zip_t*)> zip(zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr),
                                                 zip_discard);
    if (!zip) throw Refusal::tooLarge();
    zip_source_keep(memory.get());
    for (const auto& [name, bytes] : parts) {
        zip_source_t* source =
            zip_source_buffer(zip.get(), bytes.constData(), static_cast<zip_uint64_t>(bytes.size()), 0);
        if (zip_file_add(zip.get(), name.toUtf8().constData(), source, ZIP_FL_ENC_GUESS) >= 0) continue;
        zip_source_free(source);
        throw Refusal::damaged();
    }
    if (zip_close(zip.get()) != 0) throw Refusal::tooLarge();
    std::ignore = zip.release();
    zip_stat_t stat;
    if (zip_source_stat(memory.get(), &stat) != 0 || zip_source_open(memory.get()) != 0) throw Refusal::tooLarge();
    QByteArray bytes(static_cast<qsizetype>(stat.size), Qt::Uninitialized);
    if (zip_source_read(memory.get(), bytes.data(), stat.size) != bytes.size()) throw Refusal::tooLarge();
    return bytes;
}

pugi::xml_node FormParts::open(const QString& name) {
    const auto [part, isNew] = opened_.try_emplace(Package::keyOf(name));
    if (isNew) part->second = package_.part(name, Spaces::All);
    return part->second.document_element();
}

QByteArray FormParts::pack() {
    NamedParts parts;
    for (const QString& name : package_.names()) {
        if (removed_.contains(Package::keyOf(name))) continue;
        const auto opened = opened_.find(Package::keyOf(name));
        parts.emplace_back(name, opened == opened_.end() ? package_.bytesOf(name) : bytesOfPart(opened->second));
    }
    return zipOf(parts);
}

}  // namespace fsuscope::sheet
