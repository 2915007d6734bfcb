#include "ui/pages/c_interface/wire_format_boxes.h"

#include "core/base/tr.h"
#include "ui/common/widgets.h"

namespace fsuscope::ui {
namespace {

using namespace cinterface;

template <typename Enum>
std::optional<Enum> chosenIn(const QComboBox& box) {
    return box.currentIndex() > 0 ? std::optional(static_cast<Enum>(box.currentIndex() - 1)) : std::nullopt;
}

}  // namespace

WireFormatBoxes::WireFormatBoxes() : crc_(new QComboBox), charset_(new QComboBox) {
    crc_->setObjectName("crc");
    crc_->setAccessibleName("CRC");
    addItems(crc_, {Text::tr("As the peer"), Text::of(crcLabel, Crc::Modbus), Text::of(crcLabel, Crc::Arc),
                    Text::of(crcLabel, Crc::Zero)});
    charset_->setObjectName("charset");
    bindAccessibleName(charset_, Text::tr("Text encoding"));
    addItems(charset_,
             {Text::tr("As the peer"), Text::of(charsetLabel, Charset::Gbk), Text::of(charsetLabel, Charset::Utf8)});
    makeColumn(this)->addLayout(makeRow({makeLabel("CRC"), crc_, makeLabel(Text::tr("Text encoding")), charset_}));
}

std::optional<Crc> WireFormatBoxes::crc() const {
    return chosenIn<Crc>(*crc_);
}

std::optional<Charset> WireFormatBoxes::charset() const {
    return chosenIn<Charset>(*charset_);
}

}  // namespace fsuscope::ui
