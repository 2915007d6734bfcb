#pragma once

#include "core/base/secrets.h"

/// The grammar by which secrets.cpp finds a secret: the names that announce one, and where its value ends.
namespace fsuscope {

bool isSecretName(std::string_view lowerCase);
/// In no order, and perhaps overlapping.
std::vector<Secret> scanForSecrets(std::string_view bytes, const QByteArrayList& quoted);
/// With no letter or digit on either side, whatever its case and escaping.
bool holdsWord(std::string_view bytes, std::string_view word);

}  // namespace fsuscope
