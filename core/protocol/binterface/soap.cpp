#include "core/protocol/binterface/soap.h"

#include "core/base/findings/xml.h"
#include "core/base/text.h"

namespace fsuscope::binterface::soap {
namespace {

constexpr char kEncoding[] = "http://schemas.xmlsoap.org/soap/encoding/";

QString namespaceOf(const xml::Document& document, pugi::xml_node element, Findings& findings) {
    const std::string name = element.name();
    const size_t colon = name.find(':');
    const std::string prefix = colon == std::string::npos ? std::string() : name.substr(0, colon);
    const std::string declaration = prefix.empty() ? "xmlns" : "xmlns:" + prefix;
    for (pugi::xml_node node = element; node; node = node.parent()) {
        if (const auto found = node.attribute(declaration.c_str())) return QString::fromUtf8(found.value());
    }
    if (!prefix.empty()) note(findings, finding::kSoapUndeclaredPrefix, {asString(prefix)}, document.rangeOf(element));
    return {};
}

pugi::xml_node partOf(pugi::xml_node call) {
    pugi::xml_node part = xml::child(call, "xmlData");
    if (!part) part = xml::child(call, "invokeReturn");
    if (!part) part = xml::firstElement(call);
    // rpc/encoded lets a value stand beside the call, and Axis puts it there.
    if (const std::string_view href = part.attribute("href").value(); href.starts_with('#')) {
        return call.parent().find_child_by_attribute("id", href.data() + 1);
    }
    return part;
}

QByteArray envelope(const QByteArray& content) {
    return QByteArray(R"(<?xml version="1.0" encoding="UTF-8"?>)"
                      R"(<soapenv:Envelope xmlns:soapenv="http://schemas.xmlsoap.org/soap/envelope/")"
                      R"( xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:soapenc=")") +
           kEncoding + R"("><soapenv:Body>)" + content + "</soapenv:Body></soapenv:Envelope>";
}

}  // namespace

bool isEnvelope(const xml::Document& document) {
    return equalsIgnoringCase(xml::localName(document.root().name()), "Envelope");
}

Unwrapped unwrap(const xml::Document& document, const QByteArray& text, Findings& findings) {
    const pugi::xml_node call = xml::firstElement(xml::child(document.root(), "Body"));
    if (!call) return {};
    Unwrapped result{.call = document.elementAt(document.offsetOf(call))};
    if (xml::localName(call.name()) == "Fault") {
        result.fault = asString(trimmed(xml::textOf(xml::child(call, "faultstring"))));
        return result;
    }
    namespaceOf(document, document.root(), findings);
    result.xmlNamespace = namespaceOf(document, call, findings);
    const pugi::xml_node part = partOf(call);
    if (const pugi::xml_node raw = xml::child(part, "PK_Type") ? part : xml::firstElement(part)) {
        const ByteRange range = document.elementAt(document.offsetOf(raw));
        note(findings, finding::kSoapRawPayload, {}, range);
        result.payload = text.mid(range.offset, range.length);
    } else {
        result.payload = QByteArray::fromStdString(xml::textOf(part)).trimmed();
    }
    return result;
}

QByteArray wrap(const Service& service, bool isReply, Prefixes prefixes, bool typedPart, const QByteArray& payload) {
    const QByteArray call = prefixes.call(isReply).toLatin1();
    const QByteArray prefix = call.left(call.indexOf(':'));
    const QByteArray part = isReply ? "invokeReturn" : "xmlData";
    QByteArray escaped = payload;
    escaped.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    return envelope('<' + call + " soapenv:encodingStyle=\"" + kEncoding + "\" xmlns:" + prefix + "=\"" +
                    service.xmlNamespace().toUtf8() + "\"><" + part +
                    (typedPart ? R"( xsi:type="soapenc:string">)" : ">") + escaped + "</" + part + "></" + call + '>');
}

QByteArray fault(const QString& reason) {
    return envelope("<soapenv:Fault><faultcode>soapenv:Client</faultcode><faultstring>" + xml::escape(reason) +
                    "</faultstring></soapenv:Fault>");
}

QByteArray wsdl(const Service& service, const QString& address) {
    return QString(R"(<?xml version="1.0" encoding="UTF-8"?>
<wsdl:definitions name="%1" targetNamespace="%2" xmlns:tns="%2"
    xmlns:wsdl="http://schemas.xmlsoap.org/wsdl/" xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/"
    xmlns:soapenc="%3" xmlns:xsd="http://www.w3.org/2001/XMLSchema">
  <wsdl:message name="invokeRequest"><wsdl:part name="xmlData" type="soapenc:string"/></wsdl:message>
  <wsdl:message name="invokeResponse"><wsdl:part name="invokeReturn" type="soapenc:string"/></wsdl:message>
  <wsdl:portType name="%1">
    <wsdl:operation name="invoke" parameterOrder="xmlData">
      <wsdl:input name="invokeRequest" message="tns:invokeRequest"/>
      <wsdl:output name="invokeResponse" message="tns:invokeResponse"/>
    </wsdl:operation>
  </wsdl:portType>
  <wsdl:binding name="%1SoapBinding" type="tns:%1">
    <soap:binding style="rpc" transport="http://schemas.xmlsoap.org/soap/http"/>
    <wsdl:operation name="invoke">
      <soap:operation soapAction=""/>
      <wsdl:input name="invokeRequest"><soap:body use="encoded" encodingStyle="%3" namespace="%2"/></wsdl:input>
      <wsdl:output name="invokeResponse"><soap:body use="encoded" encodingStyle="%3" namespace="%2"/></wsdl:output>
    </wsdl:operation>
  </wsdl:binding>
  <wsdl:service name="%1">
    <wsdl:port name="%1" binding="tns:%1SoapBinding"><soap:address location="%4"/></wsdl:port>
  </wsdl:service>
</wsdl:definitions>
)")
        .arg(service.name, service.xmlNamespace(), kEncoding, QString::fromUtf8(xml::escape(address)))
        .toUtf8();
}

}  // namespace fsuscope::binterface::soap
