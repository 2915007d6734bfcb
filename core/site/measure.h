#pragma once

#include "core/site/dictionary.h"

namespace fsuscope {

/// The unit of measurement that ends this text, where it is of another quantity than the dictionary's entry has.
/// Otherwise it is empty.
QString contraryMeasure(const QString& sent, const SignalEntry* described);

}  // namespace fsuscope
