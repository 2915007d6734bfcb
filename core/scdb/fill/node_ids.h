#pragma once

#include "core/protocol/cinterface/message.h"

namespace fsuscope::scdb {

/// A TID as NodeModify and NodeUpdate hold it: "3,SITE,DEVICE,SIGNAL,000".
QString textOf(const cinterface::Tid& id);
/// Reads that, with or without its type and with other separators, and the fixed-width fields of the wire.
std::optional<cinterface::Tid> tidIn(const QString& text);

/// EnumModifyType.
enum Modification { AddedAlone, AddedWithChildren, Deleted, ChangedAlone, ChangedWithChildren };

}  // namespace fsuscope::scdb
