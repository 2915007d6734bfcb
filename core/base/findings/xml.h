#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kTextGbkDeclaredUtf8;
extern const FindingKind kTextGbk;
extern const FindingKind kTextUtf8DeclaredGbk;
extern const FindingKind kTextUtf16;
extern const FindingKind kTextDamaged;
extern const FindingKind kTextDoubleEncoded;
extern const FindingKind kTextUnwritable;
extern const FindingKind kXmlMalformed;
extern const FindingKind kXmlUnescaped;
extern const FindingKind kXmlTooDeep;
extern const FindingKind kXmlTooManyNodes;
extern const FindingKind kXmlDoctype;
extern const FindingKind kSoapFault;
extern const FindingKind kSoapNamespace;
extern const FindingKind kSoapUndeclaredPrefix;
extern const FindingKind kSoapRawPayload;
extern const FindingKind kSoapNotInEdition;

}  // namespace fsuscope::finding
