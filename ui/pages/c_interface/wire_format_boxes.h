#pragma once

#include <QComboBox>

#include "core/protocol/cinterface/message.h"

namespace fsuscope::ui {

/// The choice of a CRC and a text encoding, each of which may be left to the peer.
class WireFormatBoxes : public QWidget {
public:
    WireFormatBoxes();

    std::optional<cinterface::Crc> crc() const;
    std::optional<cinterface::Charset> charset() const;

private:
    QComboBox* crc_;
    QComboBox* charset_;
};

}  // namespace fsuscope::ui
