<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Tr</name>
    <message>
        <source>Note</source>
        <translation>提示</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1（共 %2 次）</translation>
    </message>
    <message>
        <source>HTTP lines end in a bare LF.</source>
        <translation>HTTP 行尾只有 LF。</translation>
    </message>
    <message>
        <source>It was read. Ask the vendor to end lines with CR LF.</source>
        <translation>已正常解析。请厂家改用 CR LF 结束每一行。</translation>
    </message>
    <message>
        <source>The HTTP status line stops after its code.</source>
        <translation>HTTP 状态行在状态码之后没有原因短语。</translation>
    </message>
    <message>
        <source>It was read; a strict SC may not accept it.</source>
        <translation>已正常解析，但严格的 SC 可能不接受。</translation>
    </message>
    <message>
        <source>This is not valid HTTP: %1.</source>
        <translation>不是有效的 HTTP：%1。</translation>
    </message>
    <message>
        <source>Check that the port is the B interface&apos;s, and whether it uses HTTP or HTTPS.</source>
        <translation>请确认该端口是 B 接口端口，并确认用的是 HTTP 还是 HTTPS。</translation>
    </message>
    <message>
        <source>The HTTP head is larger than %1 bytes, so it was refused.</source>
        <translation>HTTP 头超过 %1 字节，已拒绝。</translation>
    </message>
    <message>
        <source>Check what is sending to this port.</source>
        <translation>请检查是谁在向此端口发送数据。</translation>
    </message>
    <message>
        <source>The HTTP body is larger than %1 bytes, so it was refused.</source>
        <translation>HTTP 消息体超过 %1 字节，已拒绝。</translation>
    </message>
    <message>
        <source>The sender must split its data into messages of 1 MB or less.</source>
        <translation>发送方须把数据拆成不超过 1 MB 的报文。</translation>
    </message>
    <message>
        <source>The request has no Content-Length, so its body cannot be read.</source>
        <translation>请求没有 Content-Length，无法读取消息体。</translation>
    </message>
    <message>
        <source>Ask the vendor to send Content-Length.</source>
        <translation>请厂家带上 Content-Length。</translation>
    </message>
    <message>
        <source>The connection ended before the message was complete.</source>
        <translation>报文尚未收完，连接就断开了。</translation>
    </message>
    <message>
        <source>Check the cable, and whether the unit restarted.</source>
        <translation>请检查网线，并确认 FSU 是否重启过。</translation>
    </message>
    <message>
        <source>The answer was HTTP %1.</source>
        <translation>对方返回 HTTP %1。</translation>
    </message>
    <message>
        <source>Check the port and path of the unit&apos;s service.</source>
        <translation>请检查 FSU 服务的端口和路径。</translation>
    </message>
    <message>
        <source>The text is GBK, although it is declared or required to be UTF-8.</source>
        <translation>文本实为 GBK，但声明或规范要求的是 UTF-8。</translation>
    </message>
    <message>
        <source>It was read as GBK. Another SC may show it garbled; ask the vendor for UTF-8.</source>
        <translation>已按 GBK 解析。其他 SC 可能显示乱码，请厂家改用 UTF-8。</translation>
    </message>
    <message>
        <source>The text is GBK, not UTF-8.</source>
        <translation>文本是 GBK，而不是 UTF-8。</translation>
    </message>
    <message>
        <source>The text is UTF-8, although it is declared to be GBK.</source>
        <translation>文本实为 UTF-8，却声明为 GBK。</translation>
    </message>
    <message>
        <source>It was read as UTF-8. Ask the vendor to correct the declaration.</source>
        <translation>已按 UTF-8 解析。请厂家改正编码声明。</translation>
    </message>
    <message>
        <source>The text is UTF-16, not UTF-8.</source>
        <translation>文本是 UTF-16，而不是 UTF-8。</translation>
    </message>
    <message>
        <source>Some bytes are neither UTF-8 nor GBK.</source>
        <translation>部分字节既不是 UTF-8，也不是 GBK。</translation>
    </message>
    <message>
        <source>They show as �. The unit may have cut a name in mid-character.</source>
        <translation>这些字节显示为 �。FSU 可能把名称从半个汉字处截断了。</translation>
    </message>
    <message>
        <source>The text of %1 was encoded twice.</source>
        <translation>%1 的文本被编码了两次。</translation>
    </message>
    <message>
        <source>It was mended here. With gSOAP, the vendor must set SOAP_C_UTFSTRING.</source>
        <translation>此处已还原。如使用 gSOAP，厂家须设置 SOAP_C_UTFSTRING。</translation>
    </message>
    <message>
        <source>The XML is not well-formed: %1.</source>
        <translation>XML 格式有误：%1。</translation>
    </message>
    <message>
        <source>Look at the marked bytes, and send the message to the vendor.</source>
        <translation>请查看标出的字节，并把报文发给厂家。</translation>
    </message>
    <message>
        <source>The XML is nested more than %1 deep, so it was refused.</source>
        <translation>XML 嵌套超过 %1 层，已拒绝。</translation>
    </message>
    <message>
        <source>The XML has more than %1 nodes, so it was refused.</source>
        <translation>XML 节点超过 %1 个，已拒绝。</translation>
    </message>
    <message>
        <source>The XML has a DOCTYPE.</source>
        <translation>XML 含有 DOCTYPE。</translation>
    </message>
    <message>
        <source>It was ignored, and its entities were not expanded.</source>
        <translation>已忽略，其中的实体未展开。</translation>
    </message>
    <message>
        <source>The answer was a SOAP Fault: %1</source>
        <translation>对方返回 SOAP Fault：%1</translation>
    </message>
    <message>
        <source>Check the edition: a wrong namespace or path gives this.</source>
        <translation>请核对协议版本：命名空间或路径不对都会这样。</translation>
    </message>
    <message>
        <source>The SOAP namespace is &quot;%1&quot;, not &quot;%2&quot;.</source>
        <translation>SOAP 命名空间是“%1”，应为“%2”。</translation>
    </message>
    <message>
        <source>The prefix &quot;%1&quot; is not declared.</source>
        <translation>前缀“%1”未声明。</translation>
    </message>
    <message>
        <source>The message stands in the SOAP part as elements, not as a string.</source>
        <translation>报文以元素而非字符串的形式放在 SOAP 参数中。</translation>
    </message>
    <message>
        <source>The message is wrapped in SOAP, which this edition dropped.</source>
        <translation>报文带有 SOAP 封装，而此版本已不再使用 SOAP。</translation>
    </message>
    <message>
        <source>It was read, and we answer in the same way.</source>
        <translation>已正常解析，我方按同样方式应答。</translation>
    </message>
    <message>
        <source>Nothing was done. Check the edition, or ask the vendor.</source>
        <translation>请求未被执行。请核对协议版本，或咨询厂家。</translation>
    </message>
    <message>
        <source>This is not a B-interface message: it has no Request or Response with a name.</source>
        <translation>这不是 B 接口报文：没有带名称的 Request 或 Response。</translation>
    </message>
    <message>
        <source>%1 is in a dialect that this program does not speak.</source>
        <translation>%1 属于本程序不支持的协议。</translation>
    </message>
    <message>
        <source>Check which operator&apos;s protocol the unit is set to.</source>
        <translation>请检查 FSU 配置的是哪家运营商的协议。</translation>
    </message>
    <message>
        <source>%1 is not a message of %2.</source>
        <translation>%1 不是 %2 的报文。</translation>
    </message>
    <message>
        <source>Check the edition, or ask the vendor.</source>
        <translation>请核对协议版本，或咨询厂家。</translation>
    </message>
    <message>
        <source>The message name is written &quot;%1&quot;.</source>
        <translation>报文名称写成了“%1”。</translation>
    </message>
    <message>
        <source>It was read as %2.</source>
        <translation>已按 %2 解析。</translation>
    </message>
    <message>
        <source>The message is %1 bytes; the limit is 1 MB.</source>
        <translation>报文有 %1 字节，上限为 1 MB。</translation>
    </message>
    <message>
        <source>The message holds %1 items; the limit is 1,000.</source>
        <translation>报文含 %1 条数据，上限为 1000 条。</translation>
    </message>
    <message>
        <source>%1 is not a request that a unit sends to an SC.</source>
        <translation>%1 不是 FSU 发给 SC 的请求。</translation>
    </message>
    <message>
        <source>Check that the sender has the right address.</source>
        <translation>请确认发送方的目标地址是否正确。</translation>
    </message>
    <message>
        <source>%1 was answered with %2.</source>
        <translation>%1 的应答却是 %2。</translation>
    </message>
    <message>
        <source>The reply was not used. Send both messages to the vendor.</source>
        <translation>该应答未被采用。请把这两条报文发给厂家。</translation>
    </message>
    <message>
        <source>%1 is missing from %2.</source>
        <translation>%2 中缺少 %1。</translation>
    </message>
    <message>
        <source>The rest was read.</source>
        <translation>其余内容已正常解析。</translation>
    </message>
    <message>
        <source>%1 is not in the specification.</source>
        <translation>规范中没有 %1。</translation>
    </message>
    <message>
        <source>It is kept with the message.</source>
        <translation>已随报文保存。</translation>
    </message>
    <message>
        <source>%2 is written %1.</source>
        <translation>%2 写成了 %1。</translation>
    </message>
    <message>
        <source>%1 is not where the specification puts it.</source>
        <translation>%1 不在规范规定的位置。</translation>
    </message>
    <message>
        <source>%1 is %2 bytes; the limit is %3.</source>
        <translation>%1 有 %2 字节，上限为 %3。</translation>
    </message>
    <message>
        <source>It was read whole. Another SC may cut it.</source>
        <translation>已完整读取，但其他 SC 可能截断。</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which is not a number.</source>
        <translation>%1 为“%2”，不是数字。</translation>
    </message>
    <message>
        <source>It is kept as text.</source>
        <translation>已按文本保留。</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, not YYYY-MM-DD hh:mm:ss.</source>
        <translation>%1 为“%2”，不符合 YYYY-MM-DD hh:mm:ss。</translation>
    </message>
    <message>
        <source>Where it cannot be read, the time of arrival is used.</source>
        <translation>无法解析时，以收到的时间为准。</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which is none of its defined values.</source>
        <translation>%1 为“%2”，不是规定的取值。</translation>
    </message>
    <message>
        <source>Ask the vendor what it means.</source>
        <translation>请向厂家确认其含义。</translation>
    </message>
    <message>
        <source>Count says %1, but there are %2.</source>
        <translation>Count 为 %1，实际有 %2 个。</translation>
    </message>
    <message>
        <source>All that were there were read.</source>
        <translation>已读取实际存在的全部内容。</translation>
    </message>
    <message>
        <source>An item has no device or signal ID, so it belongs to no point.</source>
        <translation>有一条数据缺少设备 ID 或监控点 ID，无法对应到监控点。</translation>
    </message>
    <message>
        <source>It is in this message only. Check the unit&apos;s configuration.</source>
        <translation>它只保留在本报文中。请检查 FSU 的配置。</translation>
    </message>
    <message>
        <source>Type 0 is not in the specification.</source>
        <translation>规范中没有 Type 0。</translation>
    </message>
    <message>
        <source>It was read as an alarm point.</source>
        <translation>已按告警点解析。</translation>
    </message>
    <message>
        <source>%1 is its signal&apos;s only point, but is numbered 001 instead of 000.</source>
        <translation>%1 只有一个监控点，顺序号却是 001 而不是 000。</translation>
    </message>
    <message>
        <source>The unit&apos;s numbering is kept.</source>
        <translation>沿用 FSU 的顺序号。</translation>
    </message>
    <message>
        <source>SignalNumber &quot;%1&quot; does not have three digits.</source>
        <translation>SignalNumber“%1”不是三位数字。</translation>
    </message>
    <message>
        <source>Result %1 does not have its specified meaning here.</source>
        <translation>此处 Result %1 的含义与规范不同。</translation>
    </message>
    <message>
        <source>One firmware uses 2 for illegal access, 3 bad token, 4 no data, 5 not configured and 6 not logged in.</source>
        <translation>有一种固件用 2 表示非法访问，3 表示 Token 错误，4 表示无数据，5 表示未配置，6 表示未注册。</translation>
    </message>
    <message>
        <source>Result 4 means &quot;not logged in&quot;, but one firmware sends it for &quot;no data&quot;.</source>
        <translation>Result 4 表示“未注册”，但有一种固件用它表示“无数据”。</translation>
    </message>
    <message>
        <source>The last values are kept. See whether FailureCause tells which.</source>
        <translation>已保留上次的数值。请查看 FailureCause 能否区分。</translation>
    </message>
    <message>
        <source>Result %1 is not defined in this edition.</source>
        <translation>此版本未定义 Result %1。</translation>
    </message>
    <message>
        <source>It was read as in edition 4.5.</source>
        <translation>已按 4.5 版的含义解析。</translation>
    </message>
    <message>
        <source>%1 carries a password in plain text.</source>
        <translation>%1 含有明文密码。</translation>
    </message>
    <message>
        <source>It is masked in the session. Anyone on the network can read it, unless HTTPS is used.</source>
        <translation>会话中已将其遮盖。若不用 HTTPS，网络上的任何人都能看到。</translation>
    </message>
    <message>
        <source>The password is hashed with MD5, which this edition advises against.</source>
        <translation>密码使用 MD5 散列，此版本不建议使用。</translation>
    </message>
    <message>
        <source>Set the unit to SHA-256 or SM3.</source>
        <translation>请把 FSU 设为 SHA-256 或 SM3。</translation>
    </message>
    <message>
        <source>The password hash is in lower case.</source>
        <translation>密码散列值为小写。</translation>
    </message>
    <message>
        <source>A LOGIN from %1 has no FSUID, and was refused.</source>
        <translation>来自 %1 的注册请求没有 FSUID，已拒绝。</translation>
    </message>
    <message>
        <source>Set the FSUID in the unit.</source>
        <translation>请在 FSU 中设置 FSUID。</translation>
    </message>
    <message>
        <source>Unit %1 was refused: it logs in as &quot;%2&quot;, not &quot;%3&quot;.</source>
        <translation>已拒绝 FSU %1：其用户名是“%2”，而不是“%3”。</translation>
    </message>
    <message>
        <source>Make the user names agree. A unit tries only three more times, a minute apart.</source>
        <translation>请使两边用户名一致。FSU 只会再试三次，每次间隔一分钟。</translation>
    </message>
    <message>
        <source>Unit %1 was refused: its password is not ours.</source>
        <translation>已拒绝 FSU %1：其密码与我方不一致。</translation>
    </message>
    <message>
        <source>Make the passwords agree. A unit tries only three more times, a minute apart.</source>
        <translation>请使两边密码一致。FSU 只会再试三次，每次间隔一分钟。</translation>
    </message>
    <message>
        <source>Unit %1 was refused: AlgType &quot;%2&quot; is not a known hash.</source>
        <translation>已拒绝 FSU %1：AlgType“%2”不是已知的散列算法。</translation>
    </message>
    <message>
        <source>Unit %1 was let in although its credentials are not ours, because any credentials are accepted.</source>
        <translation>FSU %1 的账号与我方不一致，因已选择接受任意账号而放行。</translation>
    </message>
    <message>
        <source>Type the unit&apos;s user name and password to check them.</source>
        <translation>如需校验，请输入该 FSU 的用户名和密码。</translation>
    </message>
    <message>
        <source>Another unit, %1 at %2, is calling. It was refused, and is not part of this session.</source>
        <translation>另一台 FSU（%1，地址 %2）正在注册。已拒绝，不计入本会话。</translation>
    </message>
    <message>
        <source>To work on it, start a session for it.</source>
        <translation>如要调测它，请为它新建会话。</translation>
    </message>
    <message>
        <source>Unit %1 logged in from %2; before, it was at %3.</source>
        <translation>FSU %1 从 %2 注册，此前它的地址是 %3。</translation>
    </message>
    <message>
        <source>We now call it there. If it has not moved, two units share one FSUID.</source>
        <translation>现改为访问新地址。如果它的地址没有变，说明两台 FSU 用了同一个 FSUID。</translation>
    </message>
    <message>
        <source>%1 from unit &quot;%2&quot; at %3 was refused: it has not logged in from there.</source>
        <translation>已拒绝 FSU“%2”（地址 %3）的 %1：它未从该地址注册。</translation>
    </message>
    <message>
        <source>Wait for its LOGIN, or name the unit in the profile.</source>
        <translation>请等待其注册，或在连接配置中指定该 FSU。</translation>
    </message>
    <message>
        <source>%1 was refused: it has no token.</source>
        <translation>已拒绝 %1：没有 Token。</translation>
    </message>
    <message>
        <source>Turn on authentication in the unit, or accept any credentials.</source>
        <translation>请在 FSU 中开启鉴权，或选择接受任意账号。</translation>
    </message>
    <message>
        <source>%1 was refused: its token was not made with our password.</source>
        <translation>已拒绝 %1：其 Token 不是用我方密码生成的。</translation>
    </message>
    <message>
        <source>Check the password, and that nothing on the way changes the body.</source>
        <translation>请核对密码，并确认消息体在传输途中未被改动。</translation>
    </message>
    <message>
        <source>The token is computed over the MD5 as hex text, not as bytes.</source>
        <translation>Token 是对 MD5 的十六进制文本而非字节计算的。</translation>
    </message>
    <message>
        <source>We sign in the same form.</source>
        <translation>我方按同样方式签名。</translation>
    </message>
    <message>
        <source>The token&apos;s appid is &quot;%1&quot;, which is neither the user name nor the FSUID.</source>
        <translation>Token 的 appid 为“%1”，既不是用户名，也不是 FSUID。</translation>
    </message>
    <message>
        <source>The reply has no token.</source>
        <translation>应答没有 Token。</translation>
    </message>
    <message>
        <source>The reply&apos;s token was not made with our password.</source>
        <translation>应答的 Token 不是用我方密码生成的。</translation>
    </message>
    <message>
        <source>We do not have the unit&apos;s password, so there is no key to sign with. Our requests go unsigned.</source>
        <translation>我方没有该 FSU 的密码，也就没有签名密钥，请求将不带 Token。</translation>
    </message>
    <message>
        <source>The unit may refuse them. Type its password to sign them.</source>
        <translation>FSU 可能拒绝这些请求。输入其密码即可签名。</translation>
    </message>
    <message>
        <source>The reply is from unit %1, not %2. Its data was not used.</source>
        <translation>应答来自 FSU %1，而不是 %2，其数据未被采用。</translation>
    </message>
    <message>
        <source>Check the address and the FSUID.</source>
        <translation>请核对地址和 FSUID。</translation>
    </message>
    <message>
        <source>%1 took %2 s to answer; the limit is 10 s.</source>
        <translation>%1 用了 %2 秒才应答，上限为 10 秒。</translation>
    </message>
    <message>
        <source>We ask less often. Look at the unit&apos;s CPU load.</source>
        <translation>已自动降低轮询频率。请查看 FSU 的 CPU 负载。</translation>
    </message>
    <message>
        <source>Alarm %1 was sent again.</source>
        <translation>告警 %1 被重复上报。</translation>
    </message>
    <message>
        <source>It is counted once. The unit may have missed our acknowledgement.</source>
        <translation>只计一次。FSU 可能没有收到我方的确认。</translation>
    </message>
    <message>
        <source>The unit&apos;s clock differs from this computer&apos;s by %1 s.</source>
        <translation>FSU 的时钟与本机相差 %1 秒。</translation>
    </message>
    <message>
        <source>If this computer&apos;s clock is right, set the unit&apos;s.</source>
        <translation>如果本机时间准确，请为 FSU 校时。</translation>
    </message>
    <message>
        <source>Cannot connect to %1: %2.</source>
        <translation>无法连接 %1：%2。</translation>
    </message>
    <message>
        <source>Check the cable, this computer&apos;s address, and the unit&apos;s address and port.</source>
        <translation>请检查网线、本机地址，以及 FSU 的地址和端口。</translation>
    </message>
    <message>
        <source>%1 did not answer within %2 s.</source>
        <translation>%1 在 %2 秒内没有应答。</translation>
    </message>
    <message>
        <source>The unit may be busy with another SC, or restarting.</source>
        <translation>FSU 可能正忙于应答其他 SC，或正在重启。</translation>
    </message>
    <message>
        <source>%1 closed the connection without a reply.</source>
        <translation>%1 未应答就关闭了连接。</translation>
    </message>
    <message>
        <source>Check whether it uses HTTP or HTTPS, and that this computer is on its white list.</source>
        <translation>请确认它用的是 HTTP 还是 HTTPS，以及本机是否在其白名单中。</translation>
    </message>
    <message>
        <source>TLS with %1 failed: %2.</source>
        <translation>与 %1 的 TLS 握手失败：%2。</translation>
    </message>
    <message>
        <source>The unit&apos;s certificate was seen for the first time, and is now pinned: %1</source>
        <translation>首次见到该 FSU 的证书，已记住其指纹：%1</translation>
    </message>
    <message>
        <source>From now on, a different one is refused.</source>
        <translation>今后证书若有变化，将拒绝连接。</translation>
    </message>
    <message>
        <source>The certificate of unit %1 has changed, so nothing was sent. It was %2 and is now %3.</source>
        <translation>FSU %1 的证书变了，未发送任何数据。原指纹为 %2，现为 %3。</translation>
    </message>
    <message>
        <source>Go on only if the unit was replaced or reinstalled.</source>
        <translation>只有在 FSU 确已更换或重装时才应继续。</translation>
    </message>
    <message>
        <source>HTTPS cannot be used. %1</source>
        <translation>无法使用 HTTPS。%1</translation>
    </message>
    <message>
        <source>Mend the file, then connect again.</source>
        <translation>请修正该文件后重新连接。</translation>
    </message>
    <message>
        <source>Nothing was sent: the unit has not been reached yet.</source>
        <translation>未发送：尚未连上 FSU。</translation>
    </message>
    <message>
        <source>Wait until it is online.</source>
        <translation>请等待 FSU 在线。</translation>
    </message>
    <message>
        <source>%1 was not sent, because it could not be recorded first.</source>
        <translation>%1 未发送，因为无法先行记录。</translation>
    </message>
    <message>
        <source>Free some disk space. Saving resumes by itself.</source>
        <translation>请腾出磁盘空间，保存会自动恢复。</translation>
    </message>
    <message>
        <source>%1 was not sent: writes are locked.</source>
        <translation>%1 未发送：写操作已锁定。</translation>
    </message>
    <message>
        <source>Unlock writes first.</source>
        <translation>请先解锁写操作。</translation>
    </message>
    <message>
        <source>%1 has no such request.</source>
        <translation>%1 没有这种请求。</translation>
    </message>
    <message>
        <source>The session cannot be saved: %1. Alarms are not being acknowledged, and writes are not sent.</source>
        <translation>无法保存会话：%1。告警暂不确认，写操作暂不发送。</translation>
    </message>
    <message>
        <source>%1 messages were not saved while the disk was full.</source>
        <translation>磁盘满期间有 %1 条报文未能保存。</translation>
    </message>
    <message>
        <source>Their alarms and configurations were kept.</source>
        <translation>其中的告警和配置已保留。</translation>
    </message>
    <message>
        <source>it has no format version</source>
        <translation>没有格式版本号</translation>
    </message>
    <message>
        <source>%1 is damaged (%2). Mend it or move it away; it has not been changed.</source>
        <translation>%1 已损坏（%2）。请修复或移走它；该文件未被改动。</translation>
    </message>
    <message>
        <source>%1 was written by a newer FSU Scope. Update the program to open it.</source>
        <translation>%1 由更新版本的 FSU Scope 写入。请升级程序后再打开。</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>无法读取 %1：%2</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>无法写入 %1：%2</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>zh</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 小时 %2 分</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 天</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address. Write it like 192.168.1.10:8080 or https://192.168.1.10:8443/path.</source>
        <translation>“%1”不是有效地址。请写成 192.168.1.10:8080 或 https://192.168.1.10:8443/path 的形式。</translation>
    </message>
    <message>
        <source>An address must not hold a user name or a password.</source>
        <translation>地址中不能含有用户名或密码。</translation>
    </message>
    <message>
        <source>nothing answers at that address</source>
        <translation>该地址没有响应</translation>
    </message>
    <message>
        <source>nothing listens on that port</source>
        <translation>该端口没有程序在监听</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address.</source>
        <translation>“%1”不是 IP 地址。</translation>
    </message>
    <message>
        <source>another program is using it</source>
        <translation>已被其他程序占用</translation>
    </message>
    <message>
        <source>Cannot listen on port %1: %2.</source>
        <translation>无法监听端口 %1：%2。</translation>
    </message>
    <message>
        <source>OpenSSL could not make a certificate.</source>
        <translation>OpenSSL 无法生成证书。</translation>
    </message>
    <message>
        <source>%1 holds no certificate in PEM or DER form.</source>
        <translation>%1 中没有 PEM 或 DER 格式的证书。</translation>
    </message>
    <message>
        <source>%1 does not hold this certificate&apos;s private key, or the key has a passphrase.</source>
        <translation>%1 中没有该证书的私钥，或私钥设有口令。</translation>
    </message>
    <message>
        <source>China Mobile 4.0</source>
        <translation>中国移动 4.0</translation>
    </message>
    <message>
        <source>China Mobile 4.5</source>
        <translation>中国移动 4.5</translation>
    </message>
    <message>
        <source>failure</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>success</source>
        <translation>成功</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>无数据</translation>
    </message>
    <message>
        <source>not configured</source>
        <translation>未配置</translation>
    </message>
    <message>
        <source>not logged in</source>
        <translation>未注册</translation>
    </message>
    <message>
        <source>alarm point</source>
        <translation>告警点</translation>
    </message>
    <message>
        <source>DO</source>
        <translation>遥控</translation>
    </message>
    <message>
        <source>AO</source>
        <translation>遥调</translation>
    </message>
    <message>
        <source>AI</source>
        <translation>遥测</translation>
    </message>
    <message>
        <source>DI</source>
        <translation>遥信</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>无效</translation>
    </message>
    <message>
        <source>No level</source>
        <translation>无级别</translation>
    </message>
    <message>
        <source>1 Critical</source>
        <translation>一级告警</translation>
    </message>
    <message>
        <source>2 Major</source>
        <translation>二级告警</translation>
    </message>
    <message>
        <source>3 Minor</source>
        <translation>三级告警</translation>
    </message>
    <message>
        <source>4 Hint</source>
        <translation>四级告警</translation>
    </message>
    <message>
        <source>begins</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>ends</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Unit ID</source>
        <translation>FSU 编号</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>用户名</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>密码</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP 地址</translation>
    </message>
    <message>
        <source>MAC address</source>
        <translation>MAC 地址</translation>
    </message>
    <message>
        <source>Password hash</source>
        <translation>密码散列算法</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Cause of failure</source>
        <translation>失败原因</translation>
    </message>
    <message>
        <source>Site ID</source>
        <translation>站点 ID</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>Room ID</source>
        <translation>机房 ID</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>机房</translation>
    </message>
    <message>
        <source>Device ID</source>
        <translation>设备 ID</translation>
    </message>
    <message>
        <source>Signal ID</source>
        <translation>监控点 ID</translation>
    </message>
    <message>
        <source>Signal number</source>
        <translation>顺序号</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>门限值</translation>
    </message>
    <message>
        <source>Alarm level</source>
        <translation>告警级别</translation>
    </message>
    <message>
        <source>Standard alarm code</source>
        <translation>网管告警编号</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>时</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>分</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Measured value</source>
        <translation>实测值</translation>
    </message>
    <message>
        <source>Value to set</source>
        <translation>设置值</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Sampled at</source>
        <translation>采集时间</translation>
    </message>
    <message>
        <source>Absolute change</source>
        <translation>绝对阀值</translation>
    </message>
    <message>
        <source>Relative change (%)</source>
        <translation>百分比阀值（%）</translation>
    </message>
    <message>
        <source>Storage interval (min)</source>
        <translation>存储间隔（分钟）</translation>
    </message>
    <message>
        <source>Reference time</source>
        <translation>参考时间</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>告警序号</translation>
    </message>
    <message>
        <source>Alarm time</source>
        <translation>告警时间</translation>
    </message>
    <message>
        <source>Alarm flag</source>
        <translation>告警标志</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>Trigger value</source>
        <translation>触发值</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>CPU</source>
        <translation>CPU</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>内存</translation>
    </message>
    <message>
        <source>Disk</source>
        <translation>硬盘</translation>
    </message>
    <message>
        <source>Signal name</source>
        <translation>监控点名称</translation>
    </message>
    <message>
        <source>Number of signals</source>
        <translation>监控点数量</translation>
    </message>
    <message>
        <source>Device name</source>
        <translation>设备名称</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>设备类型</translation>
    </message>
    <message>
        <source>Device subtype</source>
        <translation>设备子类型</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Brand</source>
        <translation>品牌</translation>
    </message>
    <message>
        <source>Rated capacity</source>
        <translation>额定容量</translation>
    </message>
    <message>
        <source>In service since</source>
        <translation>启用时间</translation>
    </message>
    <message>
        <source>Heartbeat interval (s)</source>
        <translation>心跳周期（秒）</translation>
    </message>
    <message>
        <source>Address family</source>
        <translation>地址类型</translation>
    </message>
    <message>
        <source>Message name</source>
        <translation>报文名称</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>the name must end in .csv or .xlsx</source>
        <translation>文件名须以 .csv 或 .xlsx 结尾</translation>
    </message>
    <message>
        <source>The LOGIN failed four times, so the unit gives up.</source>
        <translation>注册已失败四次，FSU 不再尝试。</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>告警</translation>
    </message>
    <message>
        <source>sample times</source>
        <translation>采集时间</translation>
    </message>
    <message>
        <source>HTTP Date</source>
        <translation>HTTP Date</translation>
    </message>
    <message>
        <source>time sync reply</source>
        <translation>校时应答</translation>
    </message>
    <message>
        <source>Set the SC address in unit %1 back to the real SC. Until then, the real SC gets no alarms.</source>
        <translation>把 FSU %1 中的 SC 地址改回正式 SC。在此之前，正式 SC 收不到告警。</translation>
    </message>
    <message>
        <source>Set the SC address in unit %1 back to %2. Until then, the real SC gets no alarms.</source>
        <translation>把 FSU %1 中的 SC 地址改回 %2。在此之前，正式 SC 收不到告警。</translation>
    </message>
    <message>
        <source>still active</source>
        <translation>仍未结束</translation>
    </message>
    <message>
        <source>ended %1</source>
        <translation>结束于 %1</translation>
    </message>
    <message>
        <source>Tell the real SC of the alarms that only we received (%1). The unit will not send them again.</source>
        <translation>把只有我方收到的告警（%1 条）告知正式 SC。FSU 不会再次上报。</translation>
    </message>
    <message>
        <source>That session belongs to unit %1, not %2. Choose another file.</source>
        <translation>该会话属于 FSU %1，而不是 %2。请另选文件。</translation>
    </message>
    <message>
        <source>Type the unit&apos;s address.</source>
        <translation>请输入 FSU 的地址。</translation>
    </message>
    <message>
        <source>Type the unit&apos;s FSUID. Every request must carry it.</source>
        <translation>请输入 FSUID，每个请求都须带上它。</translation>
    </message>
    <message>
        <source>There is no dialect &quot;%1&quot;. There are: %2.</source>
        <translation>没有“%1”这种协议。可用的有：%2。</translation>
    </message>
    <message>
        <source>This edition is not spoken with that envelope and token.</source>
        <translation>此协议版本不能搭配这种封装和 Token。</translation>
    </message>
    <message>
        <source>The poll interval must be between 0.05 and 86400 seconds.</source>
        <translation>轮询间隔须在 0.05 到 86400 秒之间。</translation>
    </message>
    <message>
        <source>Waiting for login</source>
        <translation>等待注册</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>正在连接</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>在线</translation>
    </message>
    <message>
        <source>Not answering</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>磁盘已满</translation>
    </message>
    <message>
        <source>the disk is full or failing</source>
        <translation>磁盘已满或发生故障</translation>
    </message>
    <message>
        <source>it is not a session file</source>
        <translation>这不是会话文件</translation>
    </message>
    <message>
        <source>the file is damaged</source>
        <translation>文件已损坏</translation>
    </message>
    <message>
        <source>its folder is missing or read-only, or access is denied</source>
        <translation>文件夹不存在、只读或无权访问</translation>
    </message>
    <message>
        <source>The end of the session could not be saved: %1.</source>
        <translation>会话的最后部分未能保存：%1。</translation>
    </message>
    <message>
        <source>it was written by a newer FSU Scope</source>
        <translation>它由更新版本的 FSU Scope 写入</translation>
    </message>
    <message>
        <source>it is the session itself</source>
        <translation>这就是会话文件本身</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>没有这个文件</translation>
    </message>
    <message>
        <source>Message %1 is not in this session.</source>
        <translation>本会话中没有报文 %1。</translation>
    </message>
    <message>
        <source>another FSU Scope is recording into it</source>
        <translation>另一个 FSU Scope 正在向其中记录</translation>
    </message>
    <message>
        <source>AlarmLevel</source>
        <translation>告警级别</translation>
    </message>
    <message>
        <source>NMAlarmID</source>
        <translation>网管告警编号</translation>
    </message>
    <message>
        <source>AbsoluteVal</source>
        <translation>绝对阀值</translation>
    </message>
    <message>
        <source>RelativeVal</source>
        <translation>百分比阀值</translation>
    </message>
    <message>
        <source>StorageInterval</source>
        <translation>存储间隔</translation>
    </message>
    <message>
        <source>StorageRefTime</source>
        <translation>存储参考时间</translation>
    </message>
    <message>
        <source>DeviceName</source>
        <translation>设备名称</translation>
    </message>
    <message>
        <source>DeviceType</source>
        <translation>设备类型</translation>
    </message>
    <message>
        <source>DeviceSubType</source>
        <translation>设备子类型</translation>
    </message>
    <message>
        <source>SiteID</source>
        <translation>站点ID</translation>
    </message>
    <message>
        <source>SiteName</source>
        <translation>站点名称</translation>
    </message>
    <message>
        <source>RoomID</source>
        <translation>机房ID</translation>
    </message>
    <message>
        <source>RoomName</source>
        <translation>机房名称</translation>
    </message>
    <message>
        <source>RatedCapacity</source>
        <translation>额定容量</translation>
    </message>
    <message>
        <source>BeginRunTime</source>
        <translation>启用时间</translation>
    </message>
    <message>
        <source>DevDescribe</source>
        <translation>设备描述</translation>
    </message>
    <message>
        <source>ConfRemark</source>
        <translation>配置备注</translation>
    </message>
    <message>
        <source>DeviceID</source>
        <translation>设备ID</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>监控点ID</translation>
    </message>
    <message>
        <source>SignalNumber</source>
        <translation>顺序号</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>监控点</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Received at</source>
        <translation>接收时间</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>FSU 上报</translation>
    </message>
    <message>
        <source>Alarm point</source>
        <translation>告警点</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>Peer</source>
        <translation>对端</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Unregistered</source>
        <translation>未注册</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>接收</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>严重程度</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>处理建议</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>条款</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>级别</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>持续时长</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>未结束</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>序号 %1</translation>
    </message>
    <message>
        <source>The unit did not report it to us. Its alarm point shows it.</source>
        <translation>FSU 未向我方上报此告警，它是从告警点读到的。</translation>
    </message>
    <message>
        <source>Before we came</source>
        <translation>接入之前</translation>
    </message>
    <message>
        <source>before %1</source>
        <translation>早于 %1</translation>
    </message>
    <message>
        <source>Sound on a new alarm</source>
        <translation>新告警声音提示</translation>
    </message>
    <message>
        <source>Active (%1)</source>
        <translation>活动告警（%1）</translation>
    </message>
    <message>
        <source>History (%1)</source>
        <translation>历史告警（%1）</translation>
    </message>
    <message>
        <source>No alarm is active.</source>
        <translation>当前没有活动告警。</translation>
    </message>
    <message>
        <source>There has been no alarm in this session.</source>
        <translation>本会话中没有出现过告警。</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Tick points on the left, or drag them here.</source>
        <translation>在左侧勾选监控点，或把它们拖到这里。</translation>
    </message>
    <message>
        <source>Last %1</source>
        <translation>最近 %1</translation>
    </message>
    <message>
        <source>Whole session</source>
        <translation>整个会话</translation>
    </message>
    <message>
        <source>Following</source>
        <translation>跟随中</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>Fit all thresholds</source>
        <translation>显示全部门限</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Wheel: zoom · Drag: pan · Double-click: message</source>
        <translation>滚轮缩放 · 拖动平移 · 双击查看报文</translation>
    </message>
    <message>
        <source>Save PNG…</source>
        <translation>保存 PNG…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Copy as hex</source>
        <translation>复制为十六进制</translation>
    </message>
    <message>
        <source>Copy as text</source>
        <translation>复制为文本</translation>
    </message>
    <message>
        <source>Show the message that carried it</source>
        <translation>查看携带它的报文</translation>
    </message>
    <message>
        <source>Copy with headers</source>
        <translation>连同表头复制</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>没有符合搜索条件的内容。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Profile name</source>
        <translation>连接配置名称</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>本机</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Type a name for the profile.</source>
        <translation>请输入连接配置的名称。</translation>
    </message>
    <message>
        <source>This computer has no keychain, so the password was not saved. Type it each time.</source>
        <translation>本机没有可用的密钥环，密码未保存，每次需要手动输入。</translation>
    </message>
    <message>
        <source>Delete this profile?</source>
        <translation>删除此连接配置？</translation>
    </message>
    <message>
        <source>One of these must be on the unit&apos;s network, and on its white list if it has one.</source>
        <translation>其中须有一个地址与 FSU 同网段；FSU 若设有白名单，还须在白名单中。</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Stop the demo</source>
        <translation>停止演示</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>更多设置</translation>
    </message>
    <message>
        <source>Optional: by default, where its LOGIN comes from</source>
        <translation>可不填：默认取注册请求的来源地址</translation>
    </message>
    <message>
        <source>Optional: by default, the first unit to log in</source>
        <translation>可不填：默认取第一台注册的 FSU</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>旁路监视</translation>
    </message>
    <message>
        <source>We poll the unit. The real SC keeps its reports.</source>
        <translation>我方只轮询 FSU，正式 SC 照常收到上报。</translation>
    </message>
    <message>
        <source>Be the SC</source>
        <translation>充当 SC</translation>
    </message>
    <message>
        <source>The unit is pointed at us. The real SC gets no alarms.</source>
        <translation>FSU 指向我方，正式 SC 收不到告警。</translation>
    </message>
    <message>
        <source>Our port</source>
        <translation>本机端口</translation>
    </message>
    <message>
        <source>Any free port</source>
        <translation>任意空闲端口</translation>
    </message>
    <message>
        <source>Unit&apos;s address</source>
        <translation>FSU 地址</translation>
    </message>
    <message>
        <source>Keep in the keychain</source>
        <translation>存入密钥环</translation>
    </message>
    <message>
        <source>Accept any credentials</source>
        <translation>接受任意账号</translation>
    </message>
    <message>
        <source>Call back on</source>
        <translation>回连 FSU</translation>
    </message>
    <message>
        <source>As LOGIN</source>
        <translation>与注册相同</translation>
    </message>
    <message>
        <source>The edition&apos;s path</source>
        <translation>协议默认路径</translation>
    </message>
    <message>
        <source>Real SC</source>
        <translation>正式 SC</translation>
    </message>
    <message>
        <source>Its address, to put back afterwards</source>
        <translation>其地址，便于事后改回</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自动识别</translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>协议版本</translation>
    </message>
    <message>
        <source>Poll every (s)</source>
        <translation>轮询间隔（秒）</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>封装</translation>
    </message>
    <message>
        <source>Bare XML</source>
        <translation>纯 XML</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Over the MD5&apos;s bytes</source>
        <translation>对 MD5 字节计算</translation>
    </message>
    <message>
        <source>Over the MD5&apos;s hex text</source>
        <translation>对 MD5 十六进制文本计算</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Put xsi:type on the SOAP part</source>
        <translation>在 SOAP 参数上加 xsi:type</translation>
    </message>
    <message>
        <source>All; or their IDs, with commas between</source>
        <translation>全部；或填设备 ID，用逗号分隔</translation>
    </message>
    <message>
        <source>Devices to poll</source>
        <translation>要轮询的设备</translation>
    </message>
    <message>
        <source>Heartbeat (s)</source>
        <translation>心跳（秒）</translation>
    </message>
    <message>
        <source>The edition&apos;s</source>
        <translation>协议默认</translation>
    </message>
    <message>
        <source>Listen on</source>
        <translation>监听地址</translation>
    </message>
    <message>
        <source>All addresses</source>
        <translation>所有地址</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>证书</translation>
    </message>
    <message>
        <source>Made on first use</source>
        <translation>首次使用时生成</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>私钥</translation>
    </message>
    <message>
        <source>In the certificate&apos;s file</source>
        <translation>在证书文件中</translation>
    </message>
    <message>
        <source>After LOGIN, set clock and heartbeat, even if locked</source>
        <translation>注册后自动校时并设置心跳（锁定时也发送）</translation>
    </message>
    <message>
        <source>IP and MAC</source>
        <translation>IP 和 MAC</translation>
    </message>
    <message>
        <source>We call it at</source>
        <translation>访问地址</translation>
    </message>
    <message>
        <source>Clock offset</source>
        <translation>时钟偏差</translation>
    </message>
    <message>
        <source>%1 (from %2)</source>
        <translation>%1（据 %2）</translation>
    </message>
    <message>
        <source>Set its clock…</source>
        <translation>校时…</translation>
    </message>
    <message>
        <source>Change address…</source>
        <translation>更改地址…</translation>
    </message>
    <message>
        <source>The unit</source>
        <translation>FSU</translation>
    </message>
    <message>
        <source>Waiting for a unit to log in. Type one of the addresses below into it; a unit may take a minute to try again.</source>
        <translation>正在等待 FSU 注册。请把下方任一地址填入 FSU；它可能要一分钟后才会重试。</translation>
    </message>
    <message>
        <source>Once you connect, the unit&apos;s identity and load show here.</source>
        <translation>连接后，这里显示 FSU 的身份信息和负载。</translation>
    </message>
    <message>
        <source>Where should we call the unit?</source>
        <translation>用哪个地址访问 FSU？</translation>
    </message>
    <message>
        <source>Use this address</source>
        <translation>使用此地址</translation>
    </message>
    <message>
        <source>With no path, the edition&apos;s own is used.</source>
        <translation>不写路径时，使用协议默认路径。</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>No points to show. They appear as soon as the unit answers.</source>
        <translation>暂无监控点。FSU 应答后即会显示。</translation>
    </message>
    <message>
        <source>All points</source>
        <translation>全部监控点</translation>
    </message>
    <message>
        <source>In alarm or invalid</source>
        <translation>告警或无效</translation>
    </message>
    <message>
        <source>Read now</source>
        <translation>立即读取</translation>
    </message>
    <message>
        <source>Show on chart</source>
        <translation>在曲线中显示</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>距今</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>未读取</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>已过时</translation>
    </message>
    <message>
        <source>Whole site</source>
        <translation>整个站点</translation>
    </message>
    <message>
        <source>FSU Scope sessions</source>
        <translation>FSU Scope 会话</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>保存副本</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>The copy is one file, fit to e-mail: passwords and tokens are masked. It keeps the configuration, and the alarms that stood in this time.</source>
        <translation>副本是单个文件，密码和 Token 均已遮盖，可直接用邮件发送。其中保留配置，以及这段时间内存在的告警。</translation>
    </message>
    <message>
        <source>Type the password that the unit logs in with, or accept any credentials.</source>
        <translation>请输入 FSU 注册所用的密码，或选择接受任意账号。</translation>
    </message>
    <message>
        <source>Nothing is connected. On the Start page, connect to a unit, try the demo or open a session.</source>
        <translation>尚未连接。请在“开始”页连接 FSU、体验演示或打开会话。</translation>
    </message>
    <message>
        <source>Hand the unit back to the real SC</source>
        <translation>把 FSU 交还给正式 SC</translation>
    </message>
    <message>
        <source>Stay connected</source>
        <translation>保持连接</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>保存副本…</translation>
    </message>
    <message>
        <source>All samples…</source>
        <translation>全部采样…</translation>
    </message>
    <message>
        <source>All alarms…</source>
        <translation>全部告警…</translation>
    </message>
    <message>
        <source>All messages…</source>
        <translation>全部报文…</translation>
    </message>
    <message>
        <source>All findings…</source>
        <translation>全部问题…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>About</source>
        <translation>关于</translation>
    </message>
    <message>
        <source>Profiles and sessions are kept in %1</source>
        <translation>连接配置和会话保存在 %1</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>实时数据</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>告警</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>Show the message</source>
        <translation>查看报文</translation>
    </message>
    <message>
        <source>The unit was replaced…</source>
        <translation>FSU 已更换…</translation>
    </message>
    <message>
        <source>Trust the new certificate?</source>
        <translation>信任新证书？</translation>
    </message>
    <message>
        <source>Trust it</source>
        <translation>信任</translation>
    </message>
    <message>
        <source>Check the address</source>
        <translation>检查地址</translation>
    </message>
    <message>
        <source>Start a session for it</source>
        <translation>为它新建会话</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>模拟站点</translation>
    </message>
    <message>
        <source>Clock unknown</source>
        <translation>时钟偏差未知</translation>
    </message>
    <message>
        <source>How far the unit&apos;s clock is ahead of this computer&apos;s</source>
        <translation>FSU 的时钟比本机快多少</translation>
    </message>
    <message>
        <source>Writes unlocked</source>
        <translation>写操作已解锁</translation>
    </message>
    <message>
        <source>Writes locked</source>
        <translation>写操作已锁定</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未连接</translation>
    </message>
    <message>
        <source>Recorded session</source>
        <translation>已记录的会话</translation>
    </message>
    <message>
        <source>We are the SC. At a real site, the real SC would be getting no alarms.</source>
        <translation>我方正充当 SC。若在真实站点，正式 SC 此时收不到告警。</translation>
    </message>
    <message>
        <source>We are the SC: the real SC is getting no alarms.</source>
        <translation>我方正充当 SC：正式 SC 收不到告警。</translation>
    </message>
    <message>
        <source>Any credentials are accepted.</source>
        <translation>正在接受任意账号。</translation>
    </message>
    <message>
        <source>Each LOGIN sets the unit&apos;s clock and heartbeat.</source>
        <translation>每次注册后都会为 FSU 校时并设置心跳。</translation>
    </message>
    <message>
        <source>Unlock writes to %1?</source>
        <translation>解锁对 %1 的写操作？</translation>
    </message>
    <message>
        <source>The equipment is live. Each write is still shown to you before it is sent. The lock closes again after 15 minutes without one.</source>
        <translation>设备正在运行。每次写操作发送前仍会请你确认。15 分钟内没有写操作将自动重新锁定。</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>解锁</translation>
    </message>
    <message>
        <source>Connect to a unit</source>
        <translation>连接 FSU</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>体验演示</translation>
    </message>
    <message>
        <source>A simulated base station on this computer. Nothing can be harmed.</source>
        <translation>在本机上模拟一个基站，不会影响任何设备。</translation>
    </message>
    <message>
        <source>Open a file</source>
        <translation>打开文件</translation>
    </message>
    <message>
        <source>Saved profiles</source>
        <translation>已保存的连接配置</translation>
    </message>
    <message>
        <source>Recent sessions</source>
        <translation>最近的会话</translation>
    </message>
    <message>
        <source>A supervision centre for one FSU: see its values, alarms and every byte it sends.</source>
        <translation>面向单台 FSU 的监控中心：数据、告警和它发出的每个字节都看得见。</translation>
    </message>
    <message>
        <source>Each connection is recorded, and will be listed here.</source>
        <translation>每次连接都会被记录，并列在这里。</translation>
    </message>
    <message>
        <source>Save a profile on the Connect page to find it here.</source>
        <translation>在“连接”页保存的连接配置会列在这里。</translation>
    </message>
    <message>
        <source>Credentials verified, then masked</source>
        <translation>账号校验通过，已遮盖</translation>
    </message>
    <message>
        <source>Credentials wrong, then masked</source>
        <translation>账号校验失败，已遮盖</translation>
    </message>
    <message>
        <source>Secrets masked</source>
        <translation>密码已遮盖</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Wire bytes</source>
        <translation>线路字节</translation>
    </message>
    <message>
        <source>HTTP body</source>
        <translation>HTTP 消息体</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>报文内容</translation>
    </message>
    <message>
        <source>Choose a message above.</source>
        <translation>请在上方选择一条报文。</translation>
    </message>
    <message>
        <source>… The rest is in the fields and the bytes.</source>
        <translation>…… 其余内容见字段和字节视图。</translation>
    </message>
    <message>
        <source>Show the bytes</source>
        <translation>查看字节</translation>
    </message>
    <message>
        <source>Nothing is wrong with this message.</source>
        <translation>此报文没有问题。</translation>
    </message>
    <message>
        <source>Findings (%1)</source>
        <translation>问题（%1）</translation>
    </message>
    <message>
        <source>Whole session (%1)</source>
        <translation>整个会话（%1）</translation>
    </message>
    <message>
        <source>All messages</source>
        <translation>全部报文</translation>
    </message>
    <message>
        <source>With warnings or errors</source>
        <translation>有警告或错误</translation>
    </message>
    <message>
        <source>Unregistered traffic</source>
        <translation>未注册的报文</translation>
    </message>
    <message>
        <source>No messages to show.</source>
        <translation>暂无报文。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2</source>
        <translation>“%1”不在可选值中：%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from %2 to %3</source>
        <translation>“%1”不是 %2 到 %3 之间的数字</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>FSU Scope: a mini-SC for one FSU. The password comes from FSUSCOPE_PASSWORD or a prompt.</source>
        <translation>FSU Scope：面向单台 FSU 的迷你 SC。密码取自 FSUSCOPE_PASSWORD，或在提示时输入。</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>显示此帮助</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>显示版本</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>用法</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>(required)</source>
        <translation>（必填）</translation>
    </message>
    <message>
        <source>Print one JSON object a line</source>
        <translation>每行输出一个 JSON 对象</translation>
    </message>
    <message>
        <source>The language; by default, the system&apos;s</source>
        <translation>语言，默认跟随系统</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>%1. See --help.</source>
        <translation>%1。请参阅 --help。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time. Write it as YYYY-MM-DD hh:mm:ss.</source>
        <translation>“%1”不是时间。请写成 YYYY-MM-DD hh:mm:ss。</translation>
    </message>
    <message>
        <source>The range ends before it begins.</source>
        <translation>结束时间早于开始时间。</translation>
    </message>
    <message>
        <source>Save a session, or a stretch of it, as one file to e-mail</source>
        <translation>把会话或其中一段保存为单个文件，便于邮件发送</translation>
    </message>
    <message>
        <source>The session</source>
        <translation>会话文件</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>副本文件</translation>
    </message>
    <message>
        <source>Leave out what came before this time</source>
        <translation>不含此时间之前的内容</translation>
    </message>
    <message>
        <source>Leave out what came after this time</source>
        <translation>不含此时间之后的内容</translation>
    </message>
    <message>
        <source>Record into this session</source>
        <translation>记录到此会话</translation>
    </message>
    <message>
        <source>Be the SC for a simulated base station</source>
        <translation>为一个模拟基站充当 SC</translation>
    </message>
    <message>
        <source>This site is simulated.</source>
        <translation>这是模拟站点。</translation>
    </message>
    <message>
        <source>Stop after this long; without it, Ctrl+C stops</source>
        <translation>运行这么久后停止；不指定则按 Ctrl+C 停止</translation>
    </message>
    <message>
        <source>The output was cut short.</source>
        <translation>输出被中断。</translation>
    </message>
    <message>
        <source>Print or save what a session holds</source>
        <translation>输出或保存会话中的内容</translation>
    </message>
    <message>
        <source>What to export</source>
        <translation>导出什么</translation>
    </message>
    <message>
        <source>The unit answered, but gave nothing.</source>
        <translation>FSU 已应答，但没有返回内容。</translation>
    </message>
    <message>
        <source>Not everything could be read, so %1 was not written.</source>
        <translation>未能读取全部内容，因此没有写入 %1。</translation>
    </message>
    <message>
        <source>What to read</source>
        <translation>读取什么</translation>
    </message>
    <message>
        <source>Save as .csv or .xlsx</source>
        <translation>保存为 .csv 或 .xlsx</translation>
    </message>
    <message>
        <source>Read from a unit once</source>
        <translation>从 FSU 读取一次</translation>
    </message>
    <message>
        <source>Point the unit at %1</source>
        <translation>请把 FSU 的 SC 地址设为 %1</translation>
    </message>
    <message>
        <source>While the unit reports to us, the real SC gets no alarms.</source>
        <translation>FSU 向我方上报期间，正式 SC 收不到告警。</translation>
    </message>
    <message>
        <source>Setting the unit&apos;s clock and heartbeat after LOGIN changes it, so it needs --write.</source>
        <translation>注册后校时和设置心跳会改动 FSU，须加 --write。</translation>
    </message>
    <message>
        <source>Listening on port %1.</source>
        <translation>正在监听端口 %1。</translation>
    </message>
    <message>
        <source>The port to listen on, for HTTP and HTTPS (8080); 0 picks one</source>
        <translation>监听端口，HTTP 与 HTTPS 共用（8080）；0 表示自动选择</translation>
    </message>
    <message>
        <source>Listen on this address only</source>
        <translation>只监听此地址</translation>
    </message>
    <message>
        <source>The unit&apos;s own path, where it is not the edition&apos;s</source>
        <translation>FSU 自身的路径（与协议默认不同时）</translation>
    </message>
    <message>
        <source>How to call back; by default, as the LOGIN came</source>
        <translation>回连方式，默认与注册相同</translation>
    </message>
    <message>
        <source>Our certificate; by default, one is made</source>
        <translation>我方证书，默认自动生成</translation>
    </message>
    <message>
        <source>Its private key</source>
        <translation>证书的私钥</translation>
    </message>
    <message>
        <source>Time between heartbeats; by default, the edition&apos;s</source>
        <translation>心跳间隔，默认按协议版本</translation>
    </message>
    <message>
        <source>After each LOGIN, set the unit&apos;s clock and heartbeat interval</source>
        <translation>每次注册后为 FSU 校时并设置心跳周期</translation>
    </message>
    <message>
        <source>Allow changes to the unit</source>
        <translation>允许改动 FSU</translation>
    </message>
    <message>
        <source>The real SC&apos;s address, for the hand-back list</source>
        <translation>正式 SC 的地址，用于交还清单</translation>
    </message>
    <message>
        <source>Be the SC: take a unit&apos;s LOGIN and reports, and poll it</source>
        <translation>充当 SC：接受 FSU 的注册和上报，并轮询它</translation>
    </message>
    <message>
        <source>Unit %1 logged in (%2).</source>
        <translation>FSU %1 已注册（%2）。</translation>
    </message>
    <message>
        <source>Clock offset: %1 (from %2)</source>
        <translation>时钟偏差：%1（据 %2）</translation>
    </message>
    <message>
        <source>The unit never answered.</source>
        <translation>FSU 始终没有应答。</translation>
    </message>
    <message>
        <source>Alarm ends</source>
        <translation>告警结束</translation>
    </message>
    <message>
        <source>Alarm already standing</source>
        <translation>接入前已有告警</translation>
    </message>
    <message>
        <source>Alarm begins</source>
        <translation>告警开始</translation>
    </message>
    <message>
        <source>Simulated unit %1 (%2) answers at %3</source>
        <translation>模拟 FSU %1（%2）的服务地址为 %3</translation>
    </message>
    <message>
        <source>The address to listen on (127.0.0.1)</source>
        <translation>监听地址（127.0.0.1）</translation>
    </message>
    <message>
        <source>Log in and report to this SC</source>
        <translation>向此 SC 注册并上报</translation>
    </message>
    <message>
        <source>The unit&apos;s ID</source>
        <translation>FSU 的编号</translation>
    </message>
    <message>
        <source>Its user name (demo); its password is FSUSCOPE_PASSWORD, or demo</source>
        <translation>用户名（demo）；密码取 FSUSCOPE_PASSWORD，默认 demo</translation>
    </message>
    <message>
        <source>The password hash in its LOGIN (sha256)</source>
        <translation>注册时的密码散列算法（sha256）</translation>
    </message>
    <message>
        <source>How far its clock is ahead</source>
        <translation>它的时钟快多少</translation>
    </message>
    <message>
        <source>Make its values and retries run faster (1)</source>
        <translation>加快数值变化和重试的倍数（1）</translation>
    </message>
    <message>
        <source>Be a simulated FSU at a base station</source>
        <translation>模拟一台基站 FSU</translation>
    </message>
    <message>
        <source>The operator and edition</source>
        <translation>运营商及协议版本</translation>
    </message>
    <message>
        <source>Bare XML or SOAP, where it is not the edition&apos;s own</source>
        <translation>纯 XML 或 SOAP（与协议默认不同时）</translation>
    </message>
    <message>
        <source>What the token is computed over</source>
        <translation>Token 的计算对象</translation>
    </message>
    <message>
        <source>The unit&apos;s address</source>
        <translation>FSU 地址</translation>
    </message>
    <message>
        <source>The user name that the unit logs in with</source>
        <translation>FSU 注册所用的用户名</translation>
    </message>
    <message>
        <source>Only this device; may be repeated</source>
        <translation>只针对此设备，可重复指定</translation>
    </message>
    <message>
        <source>Start from a profile saved in the window</source>
        <translation>以窗口中保存的连接配置为基础</translation>
    </message>
    <message>
        <source>How long to wait for a reply (15)</source>
        <translation>等待应答的时间（15）</translation>
    </message>
    <message>
        <source>The unit was replaced: pin its new certificate</source>
        <translation>FSU 已更换：记住它的新证书</translation>
    </message>
    <message>
        <source>Time between polls (10)</source>
        <translation>轮询间隔（10）</translation>
    </message>
    <message>
        <source>There is no saved profile &quot;%1&quot;.</source>
        <translation>没有名为“%1”的连接配置。</translation>
    </message>
    <message>
        <source>Recording into %1</source>
        <translation>正在记录到 %1</translation>
    </message>
    <message>
        <source>The unit&apos;s password: </source>
        <translation>FSU 的密码：</translation>
    </message>
    <message>
        <source>Name the unit with --fsu URL and --id FSUID, or with --profile NAME.</source>
        <translation>请用 --fsu URL 和 --id FSUID，或用 --profile NAME 指定 FSU。</translation>
    </message>
    <message>
        <source>Poll a unit, while the real SC keeps its reports</source>
        <translation>轮询 FSU，正式 SC 照常收到上报</translation>
    </message>
    <message>
        <source>The site has no such point or device.</source>
        <translation>本站没有这个监控点或设备。</translation>
    </message>
    <message>
        <source>It was left out.</source>
        <translation>已略过。</translation>
    </message>
    <message>
        <source>The unit has this value already.</source>
        <translation>FSU 上已是此值。</translation>
    </message>
    <message>
        <source>This cannot be reverted or restored.</source>
        <translation>此操作无法回退或恢复。</translation>
    </message>
    <message>
        <source>Note down what you may need later.</source>
        <translation>请先记下日后可能需要的内容。</translation>
    </message>
    <message>
        <source>An empty white list admits everyone.</source>
        <translation>白名单为空表示放通所有地址。</translation>
    </message>
    <message>
        <source>To restrict access, list the addresses.</source>
        <translation>如要限制访问，请列出地址。</translation>
    </message>
    <message>
        <source>The unit has changed meanwhile: it was &quot;%1&quot; and is now &quot;%2&quot;.</source>
        <translation>FSU 上的值在此期间变了：原为“%1”，现为“%2”。</translation>
    </message>
    <message>
        <source>Find out who changed it, and review again.</source>
        <translation>请查明是谁改的，再重新核对。</translation>
    </message>
    <message>
        <source>%1 is outside the plausible range, %2 to %3.</source>
        <translation>%1 超出合理范围（%2 到 %3）。</translation>
    </message>
    <message>
        <source>Look for a slipped decimal point.</source>
        <translation>请检查小数点是否点错。</translation>
    </message>
    <message>
        <source>At the present reading, %1, this raises the alarm.</source>
        <translation>按当前读数 %1，这会触发告警。</translation>
    </message>
    <message>
        <source>Tell the SC first, if that is meant.</source>
        <translation>如确有此意，请先告知 SC。</translation>
    </message>
    <message>
        <source>At the present reading, %1, this clears the alarm.</source>
        <translation>按当前读数 %1，这会消除告警。</translation>
    </message>
    <message>
        <source>The threshold passes the present reading, %1, which raises or clears an alarm.</source>
        <translation>门限越过了当前读数 %1，会触发或消除告警。</translation>
    </message>
    <message>
        <source>The real SC must be given the new credentials too, or it loses the unit.</source>
        <translation>正式 SC 也必须改用新账号，否则将无法访问该 FSU。</translation>
    </message>
    <message>
        <source>Agree the change with the SC first.</source>
        <translation>请先与 SC 方面商定。</translation>
    </message>
    <message>
        <source>The list replaces the old one, which cannot be read. The real SC must be on it.</source>
        <translation>此名单将取代无法读取的原名单。正式 SC 必须在名单中。</translation>
    </message>
    <message>
        <source>This computer, %1, is not on the list and will be shut out.</source>
        <translation>本机（%1）不在名单中，将无法再访问 FSU。</translation>
    </message>
    <message>
        <source>Add its address, unless you are leaving.</source>
        <translation>除非你即将离场，否则请加上本机地址。</translation>
    </message>
    <message>
        <source>Not sent: the unit gave nothing for %1, and writing could wipe what it has.</source>
        <translation>未发送：FSU 没有返回 %1 的内容，写入可能会清掉其现有配置。</translation>
    </message>
    <message>
        <source>Check the unit&apos;s configuration.</source>
        <translation>请检查 FSU 的配置。</translation>
    </message>
    <message>
        <source>%1 would have both an absolute and a relative change.</source>
        <translation>%1 将同时设有绝对阀值和百分比阀值。</translation>
    </message>
    <message>
        <source>Set one of them to NULL.</source>
        <translation>请把其中一个设为 NULL。</translation>
    </message>
    <message>
        <source>Signal %1 on device %2 has several points, or none with that number.</source>
        <translation>设备 %2 上的 %1 有多个监控点，或没有该顺序号。</translation>
    </message>
    <message>
        <source>Give its number, as in 006101.002.</source>
        <translation>请给出顺序号，如 006101.002。</translation>
    </message>
    <message>
        <source>%1 is not a control or a set value.</source>
        <translation>%1 不是遥控或遥调点。</translation>
    </message>
    <message>
        <source>Only DO and AO points can be written.</source>
        <translation>只有遥控和遥调点可以写入。</translation>
    </message>
    <message>
        <source>It was not sent.</source>
        <translation>未发送。</translation>
    </message>
    <message>
        <source>Mend the cause, and apply it again.</source>
        <translation>请排除原因后重新下发。</translation>
    </message>
    <message>
        <source>The unit lists it as failed.</source>
        <translation>FSU 将其列为失败。</translation>
    </message>
    <message>
        <source>Check the value against the unit&apos;s manual.</source>
        <translation>请对照 FSU 手册检查该值。</translation>
    </message>
    <message>
        <source>It now reads &quot;%1&quot;.</source>
        <translation>当前读数为“%1”。</translation>
    </message>
    <message>
        <source>Compare it with what was sent.</source>
        <translation>请与下发的值比较。</translation>
    </message>
    <message>
        <source>Check the item, and restore it if need be.</source>
        <translation>请检查该项，必要时恢复。</translation>
    </message>
    <message>
        <source>The unit took it, but did not give it back when asked.</source>
        <translation>FSU 已接受，但回读时没有返回该项。</translation>
    </message>
    <message>
        <source>Read it again before going on.</source>
        <translation>请重新读取后再继续。</translation>
    </message>
    <message>
        <source>It was sent a second time, as the specification says.</source>
        <translation>已按规范重发一次。</translation>
    </message>
    <message>
        <source>It will not be sent again.</source>
        <translation>不会再次重发。</translation>
    </message>
    <message>
        <source>No reply came, but the unit goes by the new credentials.</source>
        <translation>没有收到应答，但 FSU 已在使用新账号。</translation>
    </message>
    <message>
        <source>Use them from now on.</source>
        <translation>今后请使用新账号。</translation>
    </message>
    <message>
        <source>The unit has gone away to restart.</source>
        <translation>FSU 已下线，正在重启。</translation>
    </message>
    <message>
        <source>The unit was back after %1 s.</source>
        <translation>FSU 在 %1 秒后恢复。</translation>
    </message>
    <message>
        <source>Check its values and alarms.</source>
        <translation>请检查其数据和告警。</translation>
    </message>
    <message>
        <source>The unit kept answering, so it may not have restarted.</source>
        <translation>FSU 一直在应答，可能并未重启。</translation>
    </message>
    <message>
        <source>Look at its log.</source>
        <translation>请查看其日志。</translation>
    </message>
    <message>
        <source>The unit had not come back after %1 s.</source>
        <translation>FSU 在 %1 秒后仍未恢复。</translation>
    </message>
    <message>
        <source>Look at its lights and its cable.</source>
        <translation>请查看其指示灯和网线。</translation>
    </message>
    <message>
        <source>the quotation mark in row %1 is never closed</source>
        <translation>第 %1 行的引号没有闭合</translation>
    </message>
    <message>
        <source>%1 and %2 head the same column, &quot;%3&quot;; remove one</source>
        <translation>%1 和 %2 是同一列“%3”的表头，请删去一个</translation>
    </message>
    <message>
        <source>it is too large</source>
        <translation>文件过大</translation>
    </message>
    <message>
        <source>it is not an Excel workbook; save it as .xlsx or .csv</source>
        <translation>这不是 Excel 工作簿；请另存为 .xlsx 或 .csv</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>待下发</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>Verified</source>
        <translation>回读一致</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>已接受</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>被拒绝</translation>
    </message>
    <message>
        <source>Mismatch</source>
        <translation>回读不一致</translation>
    </message>
    <message>
        <source>Outcome unknown</source>
        <translation>结果未知</translation>
    </message>
    <message>
        <source>Storage rule</source>
        <translation>存储规则</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>监控点</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>遥控遥调</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>时钟</translation>
    </message>
    <message>
        <source>Login credentials</source>
        <translation>注册账号</translation>
    </message>
    <message>
        <source>SFTP/FTP credentials</source>
        <translation>SFTP/FTP 账号</translation>
    </message>
    <message>
        <source>IP white list</source>
        <translation>IP 白名单</translation>
    </message>
    <message>
        <source>Reboot</source>
        <translation>重启</translation>
    </message>
    <message>
        <source>Raw request</source>
        <translation>原始报文</translation>
    </message>
    <message>
        <source>no row has the headers ID (or Code) and Name</source>
        <translation>没有哪一行含有表头“监控点ID”（或“编码”）和“名称”</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation>%1：“%2”不是数字。</translation>
    </message>
    <message>
        <source>Imported into the dictionary: signals %1, device types %2.</source>
        <translation>已导入字典：监控点 %1 个，设备类型 %2 个。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; and &quot;%3&quot; are not a code and its name.</source>
        <translation>%1：“%2”和“%3”不是编码及其名称。</translation>
    </message>
    <message>
        <source>SignalName</source>
        <translation>监控点名称</translation>
    </message>
    <message>
        <source>SetupVal</source>
        <translation>设置值</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>增删</translation>
    </message>
    <message>
        <source>Add device</source>
        <translation>新增设备</translation>
    </message>
    <message>
        <source>Add signal</source>
        <translation>新增监控点</translation>
    </message>
    <message>
        <source>Remove signal</source>
        <translation>删除监控点</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>原值</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>A password must not begin or end with a space: a unit may drop it.</source>
        <translation>密码不能以空格开头或结尾：FSU 可能会丢弃空格。</translation>
    </message>
    <message>
        <source>The request is empty.</source>
        <translation>请求内容为空。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may mean %2 or %3. Write it with no comma.</source>
        <translation>“%1”可能是 %2，也可能是 %3。请不要使用逗号。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation>“%1”不是整数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is less than %2.</source>
        <translation>“%1”小于 %2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is more than %2.</source>
        <translation>“%1”大于 %2。</translation>
    </message>
    <message>
        <source>It holds a line break or another control character.</source>
        <translation>其中含有换行或其他控制字符。</translation>
    </message>
    <message>
        <source>It holds a character that could not be decoded.</source>
        <translation>其中含有无法解码的字符。</translation>
    </message>
    <message>
        <source>%1 needs a value.</source>
        <translation>%1不能为空。</translation>
    </message>
    <message>
        <source>A rule has an absolute or a relative change, not both. Set the other to NULL.</source>
        <translation>绝对阀值和百分比阀值只能设一个。请把另一个设为 NULL。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an ID.</source>
        <translation>“%1”不是有效的 ID。</translation>
    </message>
    <message>
        <source>%1 is there already.</source>
        <translation>%1 已存在。</translation>
    </message>
    <message>
        <source>The unit has given no configuration for device %1.</source>
        <translation>FSU 没有返回设备 %1 的配置。</translation>
    </message>
    <message>
        <source>That session holds no settings.</source>
        <translation>该会话中没有设置数据。</translation>
    </message>
    <message>
        <source>Snapshot of unit %1, taken %2</source>
        <translation>FSU %1 的快照，取于 %2</translation>
    </message>
    <message>
        <source>Settings of unit %1, as last read in that session</source>
        <translation>该会话中最后读到的 FSU %1 的设置</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has been rounded by a spreadsheet. Format the column as text, and type the ID again.</source>
        <translation>“%1”已被表格软件舍入。请把该列设为文本格式，再重新输入 ID。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may mean any of: %2</source>
        <translation>“%1”可能指以下任一个：%2</translation>
    </message>
    <message>
        <source>%1 has %2 points on device %3. Give a number, or leave it blank for all.</source>
        <translation>设备 %3 上的 %1 有 %2 个监控点。请给出顺序号，或留空表示全部。</translation>
    </message>
    <message>
        <source>no row has the headers ID (监控点ID) and Threshold (门限值) or AlarmLevel (告警级别), or those of another exported table</source>
        <translation>没有哪一行含有表头“监控点ID”和“门限值”（或“告警级别”），也没有其他导出表格的表头</translation>
    </message>
    <message>
        <source>This column holds device IDs, but is not headed DeviceID (设备ID).</source>
        <translation>此列是设备 ID，但表头不是“设备ID”（DeviceID）。</translation>
    </message>
    <message>
        <source>The DeviceID is blank. Write it, or * for every device.</source>
        <translation>设备ID 为空。请填写，或用 * 表示所有设备。</translation>
    </message>
    <message>
        <source>The ID is blank.</source>
        <translation>监控点ID 为空。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no value. Mend the formula, and save the file from a spreadsheet.</source>
        <translation>“%1”没有值。请修正公式，并用表格软件重新保存。</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Is there a decimal comma without quotes?</source>
        <translation>此行的单元格比表头多。是否有未加引号的小数逗号？</translation>
    </message>
    <message>
        <source>It sets %1 to %2, but %3 sets it to %4.</source>
        <translation>它把 %1 设为 %2，而 %3 把它设为 %4。</translation>
    </message>
    <message>
        <source>Sheets not used, being hidden or without such a table: %1</source>
        <translation>因被隐藏或没有此类表格而未使用的工作表：%1</translation>
    </message>
    <message>
        <source>Review…</source>
        <translation>核对…</translation>
    </message>
    <message>
        <source>New user name</source>
        <translation>新用户名</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>新密码</translation>
    </message>
    <message>
        <source>The same again</source>
        <translation>再次输入</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>两次输入的密码不一致。</translation>
    </message>
    <message>
        <source>One address a line</source>
        <translation>每行一个地址</translation>
    </message>
    <message>
        <source>Set the unit&apos;s clock to this computer&apos;s</source>
        <translation>把 FSU 的时钟设为本机时间</translation>
    </message>
    <message>
        <source>How often the unit expects a status request. The old value cannot be read.</source>
        <translation>FSU 预期多久收到一次状态请求。原值无法读取。</translation>
    </message>
    <message>
        <source>The site is not monitored while the unit restarts. We watch until it is back.</source>
        <translation>FSU 重启期间站点无人监控。我方会等到它恢复。</translation>
    </message>
    <message>
        <source>What the unit logs in and signs with. The real SC must be changed too.</source>
        <translation>FSU 用于注册和签名的账号。正式 SC 也必须同步修改。</translation>
    </message>
    <message>
        <source>What the SC fetches files with. The real SC must be changed too.</source>
        <translation>SC 用于获取文件的账号。正式 SC 也必须同步修改。</translation>
    </message>
    <message>
        <source>Who may call the unit. It replaces the old list; an empty one admits everyone.</source>
        <translation>哪些地址可以访问 FSU。它将取代原名单；留空表示全部放通。</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>门限</translation>
    </message>
    <message>
        <source>Storage rules</source>
        <translation>存储规则</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>监控点</translation>
    </message>
    <message>
        <source>Unit administration</source>
        <translation>FSU 管理</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>操作记录</translation>
    </message>
    <message>
        <source>Import a table…</source>
        <translation>导入表格…</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>重新读取</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Discard all</source>
        <translation>全部放弃</translation>
    </message>
    <message>
        <source>Review and send…</source>
        <translation>核对并下发…</translation>
    </message>
    <message>
        <source>Staged, not sent: %1</source>
        <translation>已暂存、未下发：%1 项</translation>
    </message>
    <message>
        <source>Nothing has been written. Each write is recorded here before it is sent.</source>
        <translation>尚未写入任何内容。每次写操作都会在发送前记录于此。</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>回退</translation>
    </message>
    <message>
        <source>Restore the snapshot…</source>
        <translation>恢复快照…</translation>
    </message>
    <message>
        <source>Apply another session&apos;s…</source>
        <translation>应用其他会话的快照…</translation>
    </message>
    <message>
        <source>Revert the last plan…</source>
        <translation>回退最后一批…</translation>
    </message>
    <message>
        <source>Revert the selected…</source>
        <translation>回退所选…</translation>
    </message>
    <message>
        <source>A snapshot of the unit&apos;s settings is taken before the first write.</source>
        <translation>首次写入之前，会自动为 FSU 的设置保存快照。</translation>
    </message>
    <message>
        <source>The reply shows here, with its secrets masked.</source>
        <translation>应答显示于此，密码已遮盖。</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>应答</translation>
    </message>
    <message>
        <source>This is a read.</source>
        <translation>这是读请求。</translation>
    </message>
    <message>
        <source>This counts as a write, and needs the lock open.</source>
        <translation>这算作写操作，需要先解锁。</translation>
    </message>
    <message>
        <source>The unit has given none of these. Try Read again.</source>
        <translation>FSU 没有返回此类数据。请试试“重新读取”。</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>向下填充</translation>
    </message>
    <message>
        <source>Discard these edits</source>
        <translation>放弃这些修改</translation>
    </message>
    <message>
        <source>Type to edit every selected cell of a column · Ctrl+V pastes from Excel · Ctrl+D fills down · Delete discards an edit</source>
        <translation>直接输入可同时修改一列中所有选中的单元格 · Ctrl+V 从 Excel 粘贴 · Ctrl+D 向下填充 · Delete 放弃修改</translation>
    </message>
    <message>
        <source>Nothing was pasted: &quot;%1&quot; would fall outside the cells that can be edited. To match rows by ID, copy the headers too.</source>
        <translation>未粘贴：“%1”会落在可编辑的单元格之外。如要按 ID 对应各行，请连同表头一起复制。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Fill in its other fields in the table.</source>
        <translation>其余字段请在表格中填写。</translation>
    </message>
    <message>
        <source>add</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Connect to the unit first.</source>
        <translation>请先连接 FSU。</translation>
    </message>
    <message>
        <source>Reading the unit afresh…</source>
        <translation>正在重新读取 FSU…</translation>
    </message>
    <message>
        <source>Mend the marked cells first</source>
        <translation>请先改正标出的单元格</translation>
    </message>
    <message>
        <source>Review the changes</source>
        <translation>核对变更</translation>
    </message>
    <message>
        <source>Nothing was imported: the table has bad rows</source>
        <translation>未导入：表格中有错误的行</translation>
    </message>
    <message>
        <source>Import a table</source>
        <translation>导入表格</translation>
    </message>
    <message>
        <source>Import a dictionary</source>
        <translation>导入字典</translation>
    </message>
    <message>
        <source>Nothing was imported</source>
        <translation>未导入任何内容</translation>
    </message>
    <message>
        <source>Control: %1 → %2</source>
        <translation>控制：%1 → %2</translation>
    </message>
    <message>
        <source>Control…</source>
        <translation>控制…</translation>
    </message>
    <message>
        <source>Select a DO or AO point to control it</source>
        <translation>选中一个遥控或遥调点即可控制</translation>
    </message>
    <message>
        <source>Unlock writes…</source>
        <translation>解锁写操作…</translation>
    </message>
    <message>
        <source>Stop sending</source>
        <translation>停止下发</translation>
    </message>
    <message>
        <source>Sending, and reading back…</source>
        <translation>正在下发并回读…</translation>
    </message>
    <message>
        <source>The unit changed meanwhile, so nothing was written.</source>
        <translation>FSU 在此期间发生了变化，因此没有写入任何内容。</translation>
    </message>
    <message>
        <source>I have read the warnings, and these changes are as I mean them</source>
        <translation>我已阅读上述警告，确认这些变更无误</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>没有写入任何内容。</translation>
    </message>
    <message>
        <source>There is nothing to change.</source>
        <translation>没有需要变更的内容。</translation>
    </message>
    <message>
        <source>To be sent to %1.</source>
        <translation>将下发到 %1。</translation>
    </message>
    <message>
        <source>These edits will be lost. To keep them, export their table first.</source>
        <translation>这些修改将会丢失。如要保留，请先导出所在的表格。</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>All changes…</source>
        <translation>全部变更…</translation>
    </message>
    <message>
        <source>Import a dictionary…</source>
        <translation>导入字典…</translation>
    </message>
    <message>
        <source>Configure</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>Put the new password in %1.</source>
        <translation>请把新密码放在 %1 中。</translation>
    </message>
    <message>
        <source>Set the unit&apos;s heartbeat interval</source>
        <translation>设置 FSU 的心跳周期</translation>
    </message>
    <message>
        <source>Change the login; the password comes from %1</source>
        <translation>修改注册账号；密码取自 %1</translation>
    </message>
    <message>
        <source>Change the SFTP/FTP login; the password comes from %1</source>
        <translation>修改 SFTP/FTP 账号；密码取自 %1</translation>
    </message>
    <message>
        <source>Replace the unit&apos;s IP white list</source>
        <translation>替换 FSU 的 IP 白名单</translation>
    </message>
    <message>
        <source>Empty the list, which admits everyone</source>
        <translation>清空名单，即放通所有地址</translation>
    </message>
    <message>
        <source>Give either addresses or --everyone.</source>
        <translation>请给出地址或 --everyone，二者取其一。</translation>
    </message>
    <message>
        <source>Restart the unit, and watch it return</source>
        <translation>重启 FSU，并等待它恢复</translation>
    </message>
    <message>
        <source>How long to wait for it (300); 0 does not wait</source>
        <translation>等待多久（300）；0 表示不等待</translation>
    </message>
    <message>
        <source>Show what a table would change; with --write, change it and read it back</source>
        <translation>显示表格会带来的变更；加 --write 则下发并回读</translation>
    </message>
    <message>
        <source>Add a table of signal or device names to the dictionary</source>
        <translation>把监控点或设备名称表加入字典</translation>
    </message>
    <message>
        <source>Old → new</source>
        <translation>原值 → 新值</translation>
    </message>
    <message>
        <source>Nothing was written: the warnings need a second confirmation. If they are as you mean, add --confirm-risky.</source>
        <translation>没有写入任何内容：上述警告需要二次确认。如确认无误，请加 --confirm-risky。</translation>
    </message>
    <message>
        <source>Nothing was written. To send this, add --write.</source>
        <translation>没有写入任何内容。如要下发，请加 --write。</translation>
    </message>
    <message>
        <source>The second confirmation, for changes that draw a warning</source>
        <translation>对有警告的变更作二次确认</translation>
    </message>
    <message>
        <source>Print a request to fill in and send with raw</source>
        <translation>输出请求模板，填写后可用 raw 发送</translation>
    </message>
    <message>
        <source>Sign, wrap and send a request from a file; all but reads need --write</source>
        <translation>对文件中的请求签名、封装并发送；读请求以外都须加 --write</translation>
    </message>
    <message>
        <source>The request&apos;s XML</source>
        <translation>请求的 XML</translation>
    </message>
    <message>
        <source>Send one control or set value, once</source>
        <translation>下发一次遥控或遥调，绝不重发</translation>
    </message>
    <message>
        <source>Refuse writes to this signal or device; may be repeated</source>
        <translation>拒绝对此监控点或设备的写入，可重复指定</translation>
    </message>
    <message>
        <source>Claim success for writes, and keep nothing</source>
        <translation>对写入谎报成功，但不保存</translation>
    </message>
    <message>
        <source>Carry out each write, then close without a reply</source>
        <translation>执行写入后不应答就断开</translation>
    </message>
    <message>
        <source>The session&apos;s journal has no such plan.</source>
        <translation>该会话的操作记录中没有这一批。</translation>
    </message>
    <message>
        <source>Which plan in its journal; by default, the last</source>
        <translation>操作记录中的哪一批，默认最后一批</translation>
    </message>
    <message>
        <source>Undo a journalled write, as a new plan</source>
        <translation>以新的一批变更回退已记录的写操作</translation>
    </message>
    <message>
        <source>Apply a session&apos;s snapshot to its unit, or to a replacement</source>
        <translation>把会话的快照应用到原 FSU 或更换后的 FSU</translation>
    </message>
    <message>
        <source>Some text holds a &quot;&lt;&quot; that is not escaped.</source>
        <translation>文本中有未转义的“&lt;”。</translation>
    </message>
    <message>
        <source>The unit does not support %2. It answered: &quot;%1&quot;</source>
        <translation>FSU 不支持 %2，其应答为：“%1”</translation>
    </message>
    <message>
        <source>%1 came with Result %2, and FailureCause &quot;%3&quot;.</source>
        <translation>%1 返回 Result %2，FailureCause 为“%3”。</translation>
    </message>
    <message>
        <source>Go by the cause. If it says nothing, check the FSUID, the user name and the password.</source>
        <translation>请按失败原因处理。如未说明原因，请检查 FSUID、用户名和密码。</translation>
    </message>
    <message>
        <source>nothing was recorded in that time</source>
        <translation>这段时间内没有任何记录</translation>
    </message>
    <message>
        <source>Rows: %1</source>
        <translation>%1 行</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>无数值</translation>
    </message>
    <message>
        <source>Implausible</source>
        <translation>不合理</translation>
    </message>
    <message>
        <source>Online, polls fail</source>
        <translation>在线，轮询失败</translation>
    </message>
    <message>
        <source>%1 exists. To overwrite it, add --replace.</source>
        <translation>%1 已存在。如要覆盖，请加 --replace。</translation>
    </message>
    <message>
        <source>Overwrite a file of that name</source>
        <translation>覆盖同名文件</translation>
    </message>
    <message>
        <source>Now reported too</source>
        <translation>现已收到上报</translation>
    </message>
    <message>
        <source>The device had %1 signals, and now reads with %2.</source>
        <translation>该设备原有 %1 个监控点，现在读到 %2 个。</translation>
    </message>
    <message>
        <source>It is sent whole, so a signal that was not read would be lost. Read it again.</source>
        <translation>设备配置是整体下发的，未读到的监控点会丢失。请重新读取。</translation>
    </message>
    <message>
        <source>There is no present reading, so this may raise or clear the alarm.</source>
        <translation>没有当前读数，无法判断这会不会触发或消除告警。</translation>
    </message>
    <message>
        <source>The unit&apos;s data does not list this point.</source>
        <translation>FSU 的数据中没有这个监控点。</translation>
    </message>
    <message>
        <source>Some units leave controls out. Check the IDs.</source>
        <translation>有些 FSU 不上报遥控点。请核对 ID。</translation>
    </message>
    <message>
        <source>the folder cannot be made</source>
        <translation>无法创建文件夹</translation>
    </message>
    <message>
        <source>Leave the password out of the address. It comes from FSUSCOPE_FILES_PASSWORD or a prompt.</source>
        <translation>地址中不要写密码。密码取自 FSUSCOPE_FILES_PASSWORD，或在提示时输入。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form sftp://user@host:port/path or ftp://….</source>
        <translation>“%1”不是 sftp://用户@主机:端口/路径 或 ftp://… 的形式。</translation>
    </message>
    <message>
        <source>it closed the connection</source>
        <translation>对方关闭了连接</translation>
    </message>
    <message>
        <source>nothing came for %1</source>
        <translation>%1内没有收到任何数据</translation>
    </message>
    <message>
        <source>Remove device</source>
        <translation>删除设备</translation>
    </message>
    <message>
        <source>The Thresholds and Signals tabs give it different values. Discard one.</source>
        <translation>“门限”和“监控点”两个页签给了它不同的值。请放弃其中一个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is shorter than the unit&apos;s other IDs, which have %2 digits. Has a spreadsheet dropped its zeros?</source>
        <translation>“%1”比 FSU 的其他 ID（%2 位）短。是不是表格软件去掉了开头的 0？</translation>
    </message>
    <message>
        <source>The heading &quot;%1&quot; is not known, and there is no column %2. Rename it, or remove it.</source>
        <translation>无法识别表头“%1”，而表中又没有 %2 列。请改名或删除该列。</translation>
    </message>
    <message>
        <source>There is no DeviceID column, so a row sets every device that has its signal.</source>
        <translation>表中没有设备ID 列，每一行将作用于所有带该监控点的设备。</translation>
    </message>
    <message>
        <source>Another row removes this signal. To change it, edit its row instead.</source>
        <translation>另一行要删除这个监控点。如需修改，请直接编辑它所在的行。</translation>
    </message>
    <message>
        <source>To add, name the device.</source>
        <translation>新增时必须写明设备。</translation>
    </message>
    <message>
        <source>Rows that are hidden or filtered out were read too.</source>
        <translation>隐藏或被筛选掉的行也已读入。</translation>
    </message>
    <message>
        <source>Columns not used: %1</source>
        <translation>未使用的列：%1</translation>
    </message>
    <message>
        <source>Cannot reach the file service at %1: %2.</source>
        <translation>无法连接 %1 的文件服务：%2。</translation>
    </message>
    <message>
        <source>Check the cable, the address and the port, and whether it is SFTP or FTP.</source>
        <translation>请检查网线、地址和端口，并确认是 SFTP 还是 FTP。</translation>
    </message>
    <message>
        <source>The connection to %1 was lost: %2.</source>
        <translation>与 %1 的连接已中断：%2。</translation>
    </message>
    <message>
        <source>Check the cable. A transfer can be resumed.</source>
        <translation>请检查网线。传输可以续传。</translation>
    </message>
    <message>
        <source>FTP logged in, but its data connection failed: %1.</source>
        <translation>FTP 已登录，但数据连接失败：%1。</translation>
    </message>
    <message>
        <source>Switch between passive and active mode, and check the firewall.</source>
        <translation>请切换被动/主动模式，并检查防火墙。</translation>
    </message>
    <message>
        <source>The server&apos;s answer is not valid SFTP.</source>
        <translation>服务器的应答不是有效的 SFTP。</translation>
    </message>
    <message>
        <source>Connect again. If it stays, tell the vendor.</source>
        <translation>请重新连接；如仍出现，请告知厂家。</translation>
    </message>
    <message>
        <source>The login worked, but the unit has no SFTP subsystem.</source>
        <translation>登录成功，但 FSU 没有 SFTP 子系统。</translation>
    </message>
    <message>
        <source>Try FTP, or ask the vendor to turn SFTP on.</source>
        <translation>请改用 FTP，或请厂家开启 SFTP。</translation>
    </message>
    <message>
        <source>The unit refused the user name &quot;%1&quot; or its password.</source>
        <translation>FSU 拒绝了用户名“%1”或其密码。</translation>
    </message>
    <message>
        <source>The file service has credentials of its own, which GET_FTP gives.</source>
        <translation>文件服务有独立的账号，可通过 GET_FTP 获取。</translation>
    </message>
    <message>
        <source>The unit refused this key for user &quot;%1&quot;.</source>
        <translation>FSU 拒绝了用户“%1”的这把密钥。</translation>
    </message>
    <message>
        <source>Check that its public key is on the unit, or use the password.</source>
        <translation>请确认其公钥已放到 FSU 上，或改用密码。</translation>
    </message>
    <message>
        <source>The unit takes no password, only a key.</source>
        <translation>FSU 不接受密码，只接受密钥。</translation>
    </message>
    <message>
        <source>Choose a private key file.</source>
        <translation>请选择私钥文件。</translation>
    </message>
    <message>
        <source>%1 is not a private key, or its passphrase is wrong.</source>
        <translation>%1 不是私钥，或其口令不对。</translation>
    </message>
    <message>
        <source>Use an OpenSSH or PEM key, and give its passphrase as the password.</source>
        <translation>请使用 OpenSSH 或 PEM 格式的私钥，并把口令填在密码处。</translation>
    </message>
    <message>
        <source>This unit&apos;s host key is not known yet. Its fingerprint is %1.</source>
        <translation>尚未见过这台 FSU 的主机密钥。其指纹为 %1。</translation>
    </message>
    <message>
        <source>No password has been sent. Accept the key if this is the unit that you mean.</source>
        <translation>密码尚未发出。确认是要连接的 FSU 后，再接受该密钥。</translation>
    </message>
    <message>
        <source>The host key has changed. It is now %1, and was %2.</source>
        <translation>主机密钥已改变。现为 %1，原为 %2。</translation>
    </message>
    <message>
        <source>No password has been sent. Go on only if the unit was replaced or reinstalled.</source>
        <translation>密码尚未发出。仅在 FSU 已更换或重装时才继续。</translation>
    </message>
    <message>
        <source>The unit offers only old, weak SSH algorithms: %1.</source>
        <translation>FSU 只提供老旧、较弱的 SSH 算法：%1。</translation>
    </message>
    <message>
        <source>Allow old algorithms for this unit, if you trust the network.</source>
        <translation>如果信任当前网络，可对这台 FSU 允许旧算法。</translation>
    </message>
    <message>
        <source>The unit offers no SSH algorithm that we have: %1.</source>
        <translation>FSU 提供的 SSH 算法本程序均不支持：%1。</translation>
    </message>
    <message>
        <source>Try FTP, or ask the vendor for newer firmware.</source>
        <translation>请改用 FTP，或向厂家索取新固件。</translation>
    </message>
    <message>
        <source>The file service&apos;s address is not known.</source>
        <translation>不知道文件服务的地址。</translation>
    </message>
    <message>
        <source>Type it, or connect to the unit first.</source>
        <translation>请填写地址，或先连接 FSU。</translation>
    </message>
    <message>
        <source>There is no user name and password for the file service. %1</source>
        <translation>没有文件服务的用户名和密码。%1</translation>
    </message>
    <message>
        <source>Type them.</source>
        <translation>请手动填写。</translation>
    </message>
    <message>
        <source>The file service is not connected.</source>
        <translation>文件服务未连接。</translation>
    </message>
    <message>
        <source>Connect to it first.</source>
        <translation>请先连接。</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>It can be resumed.</source>
        <translation>可以续传。</translation>
    </message>
    <message>
        <source>%1 is not on the unit.</source>
        <translation>FSU 上没有 %1。</translation>
    </message>
    <message>
        <source>List its folder again.</source>
        <translation>请刷新它所在的文件夹。</translation>
    </message>
    <message>
        <source>The unit refused %1: %2</source>
        <translation>FSU 拒绝了 %1：%2</translation>
    </message>
    <message>
        <source>Check this user&apos;s rights, and the unit&apos;s free space.</source>
        <translation>请检查该用户的权限和 FSU 的剩余空间。</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>请换一个名称。</translation>
    </message>
    <message>
        <source>The folder %1 is not empty.</source>
        <translation>文件夹 %1 不是空的。</translation>
    </message>
    <message>
        <source>Delete its files first.</source>
        <translation>请先删除其中的文件。</translation>
    </message>
    <message>
        <source>The unit said yes, but its listing does not show the change to %1.</source>
        <translation>FSU 答复成功，但文件列表中看不到对 %1 的更改。</translation>
    </message>
    <message>
        <source>FTP cannot carry the name %1: it holds a control character.</source>
        <translation>FTP 无法传送名称 %1：其中含有控制字符。</translation>
    </message>
    <message>
        <source>The unit cannot resume %1.</source>
        <translation>FSU 不支持续传 %1。</translation>
    </message>
    <message>
        <source>It is fetched again from its beginning.</source>
        <translation>将从头重新下载。</translation>
    </message>
    <message>
        <source>%1 came to %2 bytes, and should have %3.</source>
        <translation>%1 实际为 %2 字节，应为 %3 字节。</translation>
    </message>
    <message>
        <source>The file may have changed, or the disk be full. Try again.</source>
        <translation>文件可能已变化，或磁盘已满。请重试。</translation>
    </message>
    <message>
        <source>%1 reads back differently from what was sent.</source>
        <translation>%1 回读的内容与发送的不一致。</translation>
    </message>
    <message>
        <source>It keeps its .tmp name, so the unit will not use it. Try again.</source>
        <translation>它仍保留 .tmp 名称，FSU 不会使用它。请重试。</translation>
    </message>
    <message>
        <source>%1 has too many files, or is too deep.</source>
        <translation>%1 的文件太多或层级太深。</translation>
    </message>
    <message>
        <source>Choose a folder further down.</source>
        <translation>请选择更下一级的文件夹。</translation>
    </message>
    <message>
        <source>%1 is too large to preview.</source>
        <translation>%1 太大，无法预览。</translation>
    </message>
    <message>
        <source>Open it, or download it.</source>
        <translation>请打开或下载它。</translation>
    </message>
    <message>
        <source>Nothing on the unit was harmed.</source>
        <translation>FSU 上的内容未受影响。</translation>
    </message>
    <message>
        <source>%1 is unfinished, and was left out.</source>
        <translation>%1 尚未写完，已跳过。</translation>
    </message>
    <message>
        <source>It gets its name once the unit has written it.</source>
        <translation>FSU 写完后会改为正式名称。</translation>
    </message>
    <message>
        <source>%1 is not a plain file or folder, and was left out.</source>
        <translation>%1 不是普通文件或文件夹，已跳过。</translation>
    </message>
    <message>
        <source>If it is a link to a folder, download it by itself.</source>
        <translation>如果它是指向文件夹的链接，请单独下载。</translation>
    </message>
    <message>
        <source>%1 was saved as %2.</source>
        <translation>%1 已保存为 %2。</translation>
    </message>
    <message>
        <source>Its own name is not allowed on Windows, or is taken.</source>
        <translation>原名称在 Windows 上不允许，或已被占用。</translation>
    </message>
    <message>
        <source>The unit has no %1 folder that this user can see.</source>
        <translation>该用户在 FSU 上看不到 %1 文件夹。</translation>
    </message>
    <message>
        <source>Ask the vendor to let this user out of the login folder.</source>
        <translation>请厂家允许该用户访问登录目录以外的位置。</translation>
    </message>
    <message>
        <source>Samples added: %1. Files read: %2. Samples that the session had already: %3.</source>
        <translation>新增采样 %1 条，读取文件 %2 个，会话中已有 %3 条。</translation>
    </message>
    <message>
        <source>They show on the Chart page.</source>
        <translation>可在“曲线”页查看。</translation>
    </message>
    <message>
        <source>Files of %1 left out as old, large or private: %2.</source>
        <translation>%1 中因过旧、过大或涉及隐私而未收入的文件：%2 个。</translation>
    </message>
    <message>
        <source>Download them by themselves if they are needed.</source>
        <translation>如有需要，请单独下载。</translation>
    </message>
    <message>
        <source>The bundle is incomplete. %1</source>
        <translation>支持包不完整。%1</translation>
    </message>
    <message>
        <source>The rest was saved.</source>
        <translation>其余内容已保存。</translation>
    </message>
    <message>
        <source>The upgrade folder also holds: %1.</source>
        <translation>升级文件夹中还有：%1。</translation>
    </message>
    <message>
        <source>The unit may install those too. Delete what does not belong.</source>
        <translation>FSU 可能会一并安装。请删除不该有的文件。</translation>
    </message>
    <message>
        <source>The unit is back. Its version was %1, and is now %2.</source>
        <translation>FSU 已恢复。版本原为 %1，现为 %2。</translation>
    </message>
    <message>
        <source>The unit is back, and its version is still %1.</source>
        <translation>FSU 已恢复，版本仍为 %1。</translation>
    </message>
    <message>
        <source>That is right for a configuration file. Otherwise look at its log.</source>
        <translation>若上传的是配置文件，这是正常的；否则请查看其日志。</translation>
    </message>
    <message>
        <source>The unit&apos;s version after the reboot is not known.</source>
        <translation>无法得知 FSU 重启后的版本。</translation>
    </message>
    <message>
        <source>Look at it on the Connect page once the unit is back.</source>
        <translation>待 FSU 恢复后，请在“连接”页查看。</translation>
    </message>
    <message>
        <source>The line was left out, and the rest was read.</source>
        <translation>已跳过该行，其余内容照常读取。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an alarm level.</source>
        <translation>“%1”不是告警级别。</translation>
    </message>
    <message>
        <source>The alarm was read without one.</source>
        <translation>该告警按无级别读取。</translation>
    </message>
    <message>
        <source>%1 was not read whole. %2</source>
        <translation>%1 未能完整读取。%2</translation>
    </message>
    <message>
        <source>Open the file to see all its bad lines.</source>
        <translation>打开该文件可查看全部错误行。</translation>
    </message>
    <message>
        <source>Type the user name and the password into their own fields.</source>
        <translation>请把用户名和密码填在各自的栏中。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address.</source>
        <translation>“%1”不是有效地址。</translation>
    </message>
    <message>
        <source>It has %1 of the 11 fields.</source>
        <translation>应有 11 个字段，实有 %1 个。</translation>
    </message>
    <message>
        <source>It ends before its last fields.</source>
        <translation>该行缺少末尾的字段。</translation>
    </message>
    <message>
        <source>Its device could not be read.</source>
        <translation>无法读取它所属的设备。</translation>
    </message>
    <message>
        <source>its root element is not Devices</source>
        <translation>根元素不是 Devices</translation>
    </message>
    <message>
        <source>no row has the headers 性能数据采集时间, DeviceID, 监控点ID and 监控点数据测量值</source>
        <translation>没有哪一行含有表头“性能数据采集时间”、“DeviceID”、“监控点ID”和“监控点数据测量值”</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>The time &quot;%1&quot; has been rounded by a spreadsheet. Use the file as the unit wrote it.</source>
        <translation>时间“%1”已被电子表格软件舍入。请使用 FSU 生成的原始文件。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time.</source>
        <translation>“%1”不是时间。</translation>
    </message>
    <message>
        <source>it is not a unit&apos;s configuration, performance or alarm file</source>
        <translation>它不是 FSU 的配置、性能或告警文件</translation>
    </message>
    <message>
        <source>it is not a private key</source>
        <translation>它不是私钥</translation>
    </message>
    <message>
        <source>A host key could not be made.</source>
        <translation>无法生成主机密钥。</translation>
    </message>
    <message>
        <source>Cannot serve SFTP on %1: %2</source>
        <translation>无法在 %1 上提供 SFTP：%2</translation>
    </message>
    <message>
        <source>Upload a file</source>
        <translation>上传文件</translation>
    </message>
    <message>
        <source>Rename a file</source>
        <translation>重命名文件</translation>
    </message>
    <message>
        <source>Delete a file</source>
        <translation>删除文件</translation>
    </message>
    <message>
        <source>Never reported</source>
        <translation>从未上报</translation>
    </message>
    <message>
        <source>We were not its SC</source>
        <translation>当时我方不是其 SC</translation>
    </message>
    <message>
        <source>That file is unit %1&apos;s, and this session is unit %2&apos;s.</source>
        <translation>该文件属于 FSU %1，而本会话属于 FSU %2。</translation>
    </message>
    <message>
        <source>Added to the session: %1. It had %2 already.</source>
        <translation>已加入会话 %1 项，另有 %2 项原已存在。</translation>
    </message>
    <message>
        <source>The session could not be saved.</source>
        <translation>会话无法保存。</translation>
    </message>
    <message>
        <source>it cannot be opened</source>
        <translation>无法打开</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>Transferring</source>
        <translation>传输中</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>%1, files %2 / %3</source>
        <translation>%1，文件 %2 / %3</translation>
    </message>
    <message>
        <source>Files only</source>
        <translation>仅文件</translation>
    </message>
    <message>
        <source>Alarm log</source>
        <translation>告警日志</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>To us</source>
        <translation>是否上报我方</translation>
    </message>
    <message>
        <source>There is no such alarm in the file.</source>
        <translation>文件中没有这样的告警。</translation>
    </message>
    <message>
        <source>Only those never reported (%1)</source>
        <translation>只看从未上报的（%1）</translation>
    </message>
    <message>
        <source>(missing)</source>
        <translation>（缺少）</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>文件中</translation>
    </message>
    <message>
        <source>The unit reports</source>
        <translation>FSU 报告</translation>
    </message>
    <message>
        <source>The file and the unit agree.</source>
        <translation>文件与 FSU 一致。</translation>
    </message>
    <message>
        <source>Differences (%1)</source>
        <translation>差异（%1）</translation>
    </message>
    <message>
        <source>Devices (%1)</source>
        <translation>设备（%1）</translation>
    </message>
    <message>
        <source>Signals (%1)</source>
        <translation>信号（%1）</translation>
    </message>
    <message>
        <source>Compare with the unit</source>
        <translation>与 FSU 比对</translation>
    </message>
    <message>
        <source>replaces the unit&apos;s own, of %1</source>
        <translation>将覆盖 FSU 上的同名文件（%1）</translation>
    </message>
    <message>
        <source>Upload to %1?</source>
        <translation>上传到 %1？</translation>
    </message>
    <message>
        <source>Upload</source>
        <translation>上传</translation>
    </message>
    <message>
        <source>Download into</source>
        <translation>下载到</translation>
    </message>
    <message>
        <source>Replace what is in %1?</source>
        <translation>覆盖 %1 中的同名内容？</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a file to upload.</source>
        <translation>“%1”不是可上传的文件。</translation>
    </message>
    <message>
        <source>Rename %1?</source>
        <translation>重命名 %1？</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Delete these from the unit? It cannot be undone.</source>
        <translation>从 FSU 上删除以下内容？此操作无法撤销。</translation>
    </message>
    <message>
        <source>Fill gaps</source>
        <translation>补齐数据</translation>
    </message>
    <message>
        <source>Fetch</source>
        <translation>获取</translation>
    </message>
    <message>
        <source>Accept the key, and connect</source>
        <translation>接受密钥并连接</translation>
    </message>
    <message>
        <source>Allow old algorithms, and connect</source>
        <translation>允许旧算法并连接</translation>
    </message>
    <message>
        <source>Optional: the host key is kept under it</source>
        <translation>可选：主机密钥按它保存</translation>
    </message>
    <message>
        <source>Optional: instead of a password</source>
        <translation>可选：代替密码</translation>
    </message>
    <message>
        <source>Allow ssh-rsa, SHA-1 key exchange and CBC</source>
        <translation>允许 ssh-rsa、SHA-1 密钥交换和 CBC</translation>
    </message>
    <message>
        <source>Use active FTP</source>
        <translation>使用 FTP 主动模式</translation>
    </message>
    <message>
        <source>The unit&apos;s files</source>
        <translation>FSU 的文件</translation>
    </message>
    <message>
        <source>Usual port</source>
        <translation>默认端口</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>协议</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Trust the new host key?</source>
        <translation>信任新的主机密钥？</translation>
    </message>
    <message>
        <source>SFTP (usual)</source>
        <translation>SFTP（默认）</translation>
    </message>
    <message>
        <source>Leave these empty, and the unit is asked for them.</source>
        <translation>留空即可，程序会向 FSU 查询。</translation>
    </message>
    <message>
        <source>Type its address and account. Once the unit is connected on the Connect page, one click will do.</source>
        <translation>请填写地址和账号。若已在“连接”页连上 FSU，点一下即可连接。</translation>
    </message>
    <message>
        <source>The unit&apos;s</source>
        <translation>同 FSU 地址</translation>
    </message>
    <message>
        <source>From GET_FTP</source>
        <translation>取自 GET_FTP</translation>
    </message>
    <message>
        <source>Connecting… Click to cancel</source>
        <translation>正在连接…点击取消</translation>
    </message>
    <message>
        <source>Only its first %1 is shown.</source>
        <translation>仅显示前 %1。</translation>
    </message>
    <message>
        <source>Choose a file of the unit&apos;s on the left, or drop one from this computer here. Configurations, measurements, alarm logs, pictures and logs each open as what they are.</source>
        <translation>在左侧选择 FSU 上的文件，或把本机文件拖到这里。配置、性能数据、告警日志、图片和日志都会按各自的类型打开。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>It is not a plain file.</source>
        <translation>它不是普通文件。</translation>
    </message>
    <message>
        <source>It is still being written, or its transfer broke off.</source>
        <translation>该文件仍在写入，或其传输曾中断。</translation>
    </message>
    <message>
        <source>Open it anyway</source>
        <translation>仍然打开</translation>
    </message>
    <message>
        <source>It has %1, so it is fetched only when you ask.</source>
        <translation>文件有 %1，需要时才获取。</translation>
    </message>
    <message>
        <source>Fetching…</source>
        <translation>正在获取…</translation>
    </message>
    <message>
        <source>The folder is empty.</source>
        <translation>文件夹是空的。</translation>
    </message>
    <message>
        <source>Folders: %1. Files: %2, of %3 in all.</source>
        <translation>文件夹 %1 个，文件 %2 个，共 %3。</translation>
    </message>
    <message>
        <source>Fill gaps…</source>
        <translation>补齐数据…</translation>
    </message>
    <message>
        <source>Support bundle…</source>
        <translation>支持包…</translation>
    </message>
    <message>
        <source>Upgrade…</source>
        <translation>升级…</translation>
    </message>
    <message>
        <source>Open from disk…</source>
        <translation>打开本机文件…</translation>
    </message>
    <message>
        <source>Download…</source>
        <translation>下载…</translation>
    </message>
    <message>
        <source>Upload…</source>
        <translation>上传…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>重命名…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>删除…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>修改时间</translation>
    </message>
    <message>
        <source>Search the open folders</source>
        <translation>在已展开的文件夹中搜索</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>刷新</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>上一级</translation>
    </message>
    <message>
        <source>Tick points on the left.</source>
        <translation>请在左侧勾选监控点。</translation>
    </message>
    <message>
        <source>The file holds no samples.</source>
        <translation>文件中没有采样。</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>It is not a picture that can be shown, or it is damaged.</source>
        <translation>它不是可显示的图片，或已损坏。</translation>
    </message>
    <message>
        <source>Actual size</source>
        <translation>实际大小</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>未写完</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Double-click a line to see it in its place.</source>
        <translation>双击某行可查看其上下文。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件是空的。</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>传输内容</translation>
    </message>
    <message>
        <source>On this computer</source>
        <translation>本机位置</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>传输量</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Support bundle</source>
        <translation>支持包</translation>
    </message>
    <message>
        <source>For viewing</source>
        <translation>用于查看</translation>
    </message>
    <message>
        <source>Remarks: %1. Double-click to read them.</source>
        <translation>%1 条备注，双击查看。</translation>
    </message>
    <message>
        <source>Resumed after %1</source>
        <translation>从 %1 处续传</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>续传</translation>
    </message>
    <message>
        <source>Transfers</source>
        <translation>传输</translation>
    </message>
    <message>
        <source>Clear those that have ended</source>
        <translation>清除已结束的</translation>
    </message>
    <message>
        <source>Drag the unit&apos;s files here to download them into %1. Drop your own on a folder to upload them.</source>
        <translation>把 FSU 的文件拖到这里，即下载到 %1；把本机文件拖到文件夹上即可上传。</translation>
    </message>
    <message>
        <source>Bad lines left out: %1</source>
        <translation>已跳过错误行：%1</translation>
    </message>
    <message>
        <source>Add to the session</source>
        <translation>加入会话</translation>
    </message>
    <message>
        <source>Make a session of it</source>
        <translation>用它新建会话</translation>
    </message>
    <message>
        <source>Upgrade %1</source>
        <translation>升级 %1</translation>
    </message>
    <message>
        <source>Upload and verify</source>
        <translation>上传并校验</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Version before</source>
        <translation>升级前版本</translation>
    </message>
    <message>
        <source>Version after</source>
        <translation>升级后版本</translation>
    </message>
    <message>
        <source>The file goes into the unit&apos;s upgrade folder, and every byte is read back. You are asked again before the reboot.</source>
        <translation>文件将上传到 FSU 的升级文件夹，并逐字节回读校验。重启前会再次征求确认。</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>The upgrade is on the unit, which installs it at its next restart. To prevent that, delete it there.</source>
        <translation>升级文件已在 FSU 上，下次重启时即会安装。如不想安装，请将其删除。</translation>
    </message>
    <message>
        <source>Uploading, and reading back…</source>
        <translation>正在上传并回读…</translation>
    </message>
    <message>
        <source>The file is on the unit, and reads back the same. Reboot the unit to install it? The site is not monitored until it is back.</source>
        <translation>文件已上传到 FSU，回读一致。现在重启 FSU 以安装吗？恢复之前站点将处于无监控状态。</translation>
    </message>
    <message>
        <source>Waiting for the unit to come back. Do not cut its power.</source>
        <translation>正在等待 FSU 恢复。请勿断电。</translation>
    </message>
    <message>
        <source>Reboot the unit</source>
        <translation>重启 FSU</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>暂不重启</translation>
    </message>
    <message>
        <source>Choose one upgrade file that is not empty.</source>
        <translation>请选择一个非空的升级文件。</translation>
    </message>
    <message>
        <source>Transfers not finished: %1</source>
        <translation>未完成的传输：%1</translation>
    </message>
    <message>
        <source>They will be cancelled. Started again later, they go on from where they stopped.</source>
        <translation>这些传输将被取消。以后重新开始时会从中断处继续。</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>打开文件…</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>That is not a unit&apos;s configuration file.</source>
        <translation>这不是 FSU 的配置文件。</translation>
    </message>
    <message>
        <source>Compare a configuration file with what the unit reports</source>
        <translation>比对配置文件与 FSU 报告的配置</translation>
    </message>
    <message>
        <source>What to print</source>
        <translation>输出哪些内容</translation>
    </message>
    <message>
        <source>The password of %1: </source>
        <translation>%1 的密码： </translation>
    </message>
    <message>
        <source>Pin the host key, if none is known yet</source>
        <translation>若尚无记录，则记住该主机密钥</translation>
    </message>
    <message>
        <source>Log in with this private key</source>
        <translation>用此私钥登录</translation>
    </message>
    <message>
        <source>To go on, add %1.</source>
        <translation>如要继续，请加上 %1。</translation>
    </message>
    <message>
        <source>FSUSCOPE_FILES_PASSWORD is not set, so an empty password is tried.</source>
        <translation>未设置 FSUSCOPE_FILES_PASSWORD，将尝试空密码。</translation>
    </message>
    <message>
        <source>Pinned the host key %1</source>
        <translation>已记住主机密钥 %1</translation>
    </message>
    <message>
        <source>The file service; by default, as GET_FTP and the dialect say</source>
        <translation>文件服务；默认按 GET_FTP 和协议版本确定</translation>
    </message>
    <message>
        <source>Name the session to fill with --session FILE.</source>
        <translation>请用 --session FILE 指定要补齐的会话。</translation>
    </message>
    <message>
        <source>The time range ends before it begins.</source>
        <translation>结束时间早于开始时间。</translation>
    </message>
    <message>
        <source>The unit installs it at its next restart. To restart it now, add --reboot.</source>
        <translation>FSU 下次重启时即会安装。如要立即重启，请加上 --reboot。</translation>
    </message>
    <message>
        <source>Save a session with the unit&apos;s configuration, logs and recent alarm files</source>
        <translation>把会话连同 FSU 的配置、日志和近期告警文件一起打包</translation>
    </message>
    <message>
        <source>The zip to write</source>
        <translation>要写入的 zip 文件</translation>
    </message>
    <message>
        <source>Upload an upgrade, verify it, and with --reboot, install it</source>
        <translation>上传并校验升级文件；加 --reboot 则立即安装</translation>
    </message>
    <message>
        <source>The upgrade file</source>
        <translation>升级文件</translation>
    </message>
    <message>
        <source>How long to wait for it (600)</source>
        <translation>等待其恢复的时长（600）</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a file name.</source>
        <translation>“%1”不是有效的文件名。</translation>
    </message>
    <message>
        <source>List, download, upload, delete or rename</source>
        <translation>列出、下载、上传、删除或重命名</translation>
    </message>
    <message>
        <source>sftp://user@host:port/path or ftp://…</source>
        <translation>sftp://用户@主机:端口/路径 或 ftp://…</translation>
    </message>
    <message>
        <source>The local file or folder; for mv, the new name</source>
        <translation>本机文件或文件夹；mv 时为新名称</translation>
    </message>
    <message>
        <source>Keep local files of the same size and time</source>
        <translation>保留大小和时间都相同的本机文件</translation>
    </message>
    <message>
        <source>Use a unit&apos;s SFTP or FTP service</source>
        <translation>使用 FSU 的 SFTP 或 FTP 服务</translation>
    </message>
    <message>
        <source>Log this signal&apos;s alarms without reporting them; may be repeated</source>
        <translation>该信号的告警只写日志、不上报；可重复</translation>
    </message>
    <message>
        <source>The picture is cut off.</source>
        <translation>图片不完整。</translation>
    </message>
    <message>
        <source>Nothing was taken from it. Look for noise on the line, or a slip in copying.</source>
        <translation>未取用其中的数据。请检查线路干扰，或复制时是否有误。</translation>
    </message>
    <message>
        <source>It was read. A master that follows the specification will drop it.</source>
        <translation>已解析。严格遵循规范的主站会丢弃此帧。</translation>
    </message>
    <message>
        <source>There is nothing to do.</source>
        <translation>无需处理。</translation>
    </message>
    <message>
        <source>%1 bytes start with the 5AA5 sync, but are no line-monitor frame: %2</source>
        <translation>有 %1 字节以 5AA5 报文头开始，但不是线路监测帧：%2</translation>
    </message>
    <message>
        <source>It is another protocol with the same sync, or a frame whose header is damaged.</source>
        <translation>这是报文头相同的其他协议，或帧头已损坏。</translation>
    </message>
    <message>
        <source>The hex of line %1 has an odd number of digits.</source>
        <translation>第 %1 行的十六进制位数为奇数。</translation>
    </message>
    <message>
        <source>A digit was lost in copying. The one left over was dropped.</source>
        <translation>复制时丢了一位，多出的那一位已舍去。</translation>
    </message>
    <message>
        <source>The body is not as long as its head says, so the text was changed when it was saved.</source>
        <translation>消息体长度与头部声明的不符，文本在保存时已被改动。</translation>
    </message>
    <message>
        <source>The XML was read, and its length put right. Its token cannot be checked.</source>
        <translation>XML 已解析，长度已更正。其 Token 无法校验。</translation>
    </message>
    <message>
        <source>The capture is cut short, at packet %1.</source>
        <translation>抓包文件不完整，止于第 %1 个包。</translation>
    </message>
    <message>
        <source>All before that was read. Stop the capture before copying its file.</source>
        <translation>此前的内容均已读取。请先停止抓包再复制文件。</translation>
    </message>
    <message>
        <source>The capture is damaged after packet %1.</source>
        <translation>抓包文件在第 %1 个包之后已损坏。</translation>
    </message>
    <message>
        <source>All before that was read. Copy the file again, in binary mode.</source>
        <translation>此前的内容均已读取。请以二进制方式重新复制文件。</translation>
    </message>
    <message>
        <source>Packets of link type %1 cannot be read, and were left out.</source>
        <translation>无法解析链路类型为 %1 的包，已略过。</translation>
    </message>
    <message>
        <source>Capture on an Ethernet interface, or on &quot;any&quot;.</source>
        <translation>请在以太网接口或“any”上抓包。</translation>
    </message>
    <message>
        <source>%1 bytes from %2 are missing from the capture, at packet %3.</source>
        <translation>抓包在第 %3 个包处缺少来自 %2 的 %1 字节。</translation>
    </message>
    <message>
        <source>Reading goes on at the next frame. Capture whole packets, with tcpdump -s 0.</source>
        <translation>已从下一帧继续解析。请用 tcpdump -s 0 抓取完整的包。</translation>
    </message>
    <message>
        <source>%1 IP packets lack a fragment, and were left out.</source>
        <translation>有 %1 个 IP 包缺少分片，已略过。</translation>
    </message>
    <message>
        <source>A capture filter on a port drops all fragments but the first.</source>
        <translation>按端口过滤抓包时，只会留下第一个分片。</translation>
    </message>
    <message>
        <source>%1 TCP segments were sent again.</source>
        <translation>有 %1 个 TCP 报文段被重传。</translation>
    </message>
    <message>
        <source>Each was read once. Many of them point to a poor link.</source>
        <translation>每段只读取一次。重传很多说明链路质量差。</translation>
    </message>
    <message>
        <source>The connection between %1 and %2 is encrypted with %3, and cannot be read.</source>
        <translation>%1 与 %2 之间的连接已用 %3 加密，无法解析。</translation>
    </message>
    <message>
        <source>Switch the unit to plain HTTP for the capture, or let it report to FSU Scope.</source>
        <translation>抓包时请将 FSU 改为明文 HTTP，或让它直接上报到 FSU Scope。</translation>
    </message>
    <message>
        <source>%1 conversations (%2) are in none of our protocols, and were left out.</source>
        <translation>有 %1 个通信流（%2）不属于支持的协议，已略过。</translation>
    </message>
    <message>
        <source>The capture holds no message that can be read.</source>
        <translation>抓包中没有可解析的报文。</translation>
    </message>
    <message>
        <source>This LOGIN was not made with the password given.</source>
        <translation>此 LOGIN 不是用所给密码生成的。</translation>
    </message>
    <message>
        <source>Check the password.</source>
        <translation>请核对密码。</translation>
    </message>
    <message>
        <source>The token of %1 was not made with the password given.</source>
        <translation>%1 的 Token 不是用所给密码生成的。</translation>
    </message>
    <message>
        <source>The frame ends after %1 of its %2 bytes.</source>
        <translation>此帧应有 %2 字节，到 %1 字节即中断。</translation>
    </message>
    <message>
        <source>%1 bytes of content are too few for this packet.</source>
        <translation>报文内容只有 %1 字节，不足以构成此报文。</translation>
    </message>
    <message>
        <source>Nothing was taken from it. Ask the vendor which edition the device follows.</source>
        <translation>未取用其中的数据。请向厂家确认装置遵循的规约版本。</translation>
    </message>
    <message>
        <source>%1 bytes follow the last field.</source>
        <translation>最后一个字段之后还有 %1 字节。</translation>
    </message>
    <message>
        <source>%1 is %2, outside %3 to %4.</source>
        <translation>%1 为 %2，不在 %3 至 %4 之间。</translation>
    </message>
    <message>
        <source>%1 is 0x%2, which has no meaning.</source>
        <translation>%1 为 0x%2，该取值没有定义。</translation>
    </message>
    <message>
        <source>%1 is not a number: %2.</source>
        <translation>%1 不是有效数值：%2。</translation>
    </message>
    <message>
        <source>The sensor may be missing or broken.</source>
        <translation>传感器可能未接或已损坏。</translation>
    </message>
    <message>
        <source>%1 is not a time: %2.</source>
        <translation>%1 不是有效时间：%2。</translation>
    </message>
    <message>
        <source>Check the controller&apos;s clock.</source>
        <translation>请检查控制器的时钟。</translation>
    </message>
    <message>
        <source>The CRC is %1, and %2 was expected. No known variant fits.</source>
        <translation>CRC 为 %1，应为 %2。已知的各种变体均不符合。</translation>
    </message>
    <message>
        <source>The CRC is %1, and %2 was expected. It fits when sent low byte first.</source>
        <translation>CRC 为 %1，应为 %2。按低字节在前发送则符合。</translation>
    </message>
    <message>
        <source>The CRC is %1, and %2 was expected. It fits when it covers the sync too.</source>
        <translation>CRC 为 %1，应为 %2。把报文头也计入校验则符合。</translation>
    </message>
    <message>
        <source>The CRC is %1, and %2 was expected. It fits when it covers the sync and is sent low byte first.</source>
        <translation>CRC 为 %1，应为 %2。把报文头计入校验且低字节在前则符合。</translation>
    </message>
    <message>
        <source>The CRC is %1, and %2 was expected. It fits when it leaves out the sync.</source>
        <translation>CRC 为 %1，应为 %2。报文头不计入校验则符合。</translation>
    </message>
    <message>
        <source>The CRC is %1, and %2 was expected. It fits when it leaves out Frame_No.</source>
        <translation>CRC 为 %1，应为 %2。Frame_No 不计入校验则符合。</translation>
    </message>
    <message>
        <source>The sync is 5A A5, with its bytes swapped.</source>
        <translation>报文头为 5A A5，两个字节颠倒了。</translation>
    </message>
    <message>
        <source>The frame does not end with 96.</source>
        <translation>此帧的报文尾不是 96。</translation>
    </message>
    <message>
        <source>Check that Packet_Length counts the content alone.</source>
        <translation>请确认 Packet_Length 只计报文内容的长度。</translation>
    </message>
    <message>
        <source>The content has %1 bytes; the limit is 1417.</source>
        <translation>报文内容有 %1 字节，上限为 1417。</translation>
    </message>
    <message>
        <source>This frame is of the 2010 edition.</source>
        <translation>此帧属于 2010 版规约。</translation>
    </message>
    <message>
        <source>This frame, of packet type %1, is of the 2015 edition.</source>
        <translation>此帧（报文类型 %1）属于 2015 版规约。</translation>
    </message>
    <message>
        <source>The content does not fit our packet %1, so this frame is probably of the 2015 edition.</source>
        <translation>内容与本版的 %1 报文不符，此帧很可能属于 2015 版规约。</translation>
    </message>
    <message>
        <source>Packet type %1 is in no edition that we know.</source>
        <translation>报文类型 %1 不属于任何已知版本。</translation>
    </message>
    <message>
        <source>Its content stays raw. Ask the vendor what it is.</source>
        <translation>其内容保持原始字节。请向厂家询问含义。</translation>
    </message>
    <message>
        <source>Frame type %1 does not go with packet type %2.</source>
        <translation>帧类型 %1 与报文类型 %2 不匹配。</translation>
    </message>
    <message>
        <source>The device&apos;s clock is not set.</source>
        <translation>装置的时钟未设置。</translation>
    </message>
    <message>
        <source>Its values are placed at the time when they came.</source>
        <translation>其数据按收到的时间记录。</translation>
    </message>
    <message>
        <source>Its sample is divided by ten.</source>
        <translation>采样值已除以 10。</translation>
    </message>
    <message>
        <source>The reply says that it failed.</source>
        <translation>响应表示失败。</translation>
    </message>
    <message>
        <source>Look at the frame that it answers.</source>
        <translation>请查看它所响应的帧。</translation>
    </message>
    <message>
        <source>It repeats message %1.</source>
        <translation>它与第 %1 条报文重复。</translation>
    </message>
    <message>
        <source>The sender may have missed the reply.</source>
        <translation>发送方可能没有收到响应。</translation>
    </message>
    <message>
        <source>The reply has Frame_No %1, and the request before it had %2.</source>
        <translation>响应的 Frame_No 为 %1，而此前请求的为 %2。</translation>
    </message>
    <message>
        <source>They are shown as a pair. The device may not take them for one.</source>
        <translation>这里按一对显示，装置未必认可。</translation>
    </message>
    <message>
        <source>There is no piece %1 among %2.</source>
        <translation>共 %2 包，不存在第 %1 包。</translation>
    </message>
    <message>
        <source>Of the %2 pieces from %3, these are missing: %1.</source>
        <translation>来自 %3 的 %2 个分包中，缺少：%1。</translation>
    </message>
    <message>
        <source>What came is shown. A master should ask for the rest again.</source>
        <translation>已显示收到的部分。主站应要求补包。</translation>
    </message>
    <message>
        <source>Of the %2 pieces from %3, these came more than once: %1.</source>
        <translation>来自 %3 的 %2 个分包中，重复收到：%1。</translation>
    </message>
    <message>
        <source>Each was used once.</source>
        <translation>每包只使用一次。</translation>
    </message>
    <message>
        <source>Of the %2 pieces from %3, these came out of order: %1.</source>
        <translation>来自 %3 的 %2 个分包中，乱序到达：%1。</translation>
    </message>
    <message>
        <source>They were put in their places.</source>
        <translation>已按序号归位。</translation>
    </message>
    <message>
        <source>P_verify is %1, and %2 was expected.</source>
        <translation>P_verify 为 %1，应为 %2。</translation>
    </message>
    <message>
        <source>%1 says %2 bytes, and there are %3.</source>
        <translation>%1 声明 %2 字节，实际为 %3。</translation>
    </message>
    <message>
        <source>Lengths count the bytes before they are escaped.</source>
        <translation>长度按转义之前的字节计算。</translation>
    </message>
    <message>
        <source>FD is not followed by 00, 01 or 02.</source>
        <translation>FD 之后不是 00、01 或 02。</translation>
    </message>
    <message>
        <source>The sender must escape FD too.</source>
        <translation>发送方也必须对 FD 转义。</translation>
    </message>
    <message>
        <source>The two addresses take %1 bytes instead of %2, so all that follows is out of place.</source>
        <translation>两个地址共占 %1 字节而不是 %2，其后的字段全部错位。</translation>
    </message>
    <message>
        <source>An FSU will not take this frame. The FSUID is 20 bytes, and the SC&apos;s address 8.</source>
        <translation>FSU 不会接受此帧。FSUID 应为 20 字节，SC 地址为 8 字节。</translation>
    </message>
    <message>
        <source>The tunnel frame is cut short.</source>
        <translation>透传帧不完整。</translation>
    </message>
    <message>
        <source>Look for lost bytes, or for an FF or FE that was not escaped.</source>
        <translation>请检查是否丢失字节，或有 FF、FE 未转义。</translation>
    </message>
    <message>
        <source>RtnFlag %1 with command %2 is not defined.</source>
        <translation>RtnFlag %1 与命令号 %2 的组合没有定义。</translation>
    </message>
    <message>
        <source>Its two-byte fields are high byte first.</source>
        <translation>其双字节字段为高字节在前。</translation>
    </message>
    <message>
        <source>Most units send the low byte first. Both are read.</source>
        <translation>多数 FSU 为低字节在前，两种都能解析。</translation>
    </message>
    <message>
        <source>Some door controllers have a framing of their own. Ask the vendor for it.</source>
        <translation>有些门禁控制器使用私有帧格式，请向厂家索取。</translation>
    </message>
    <message>
        <source>This frame was taken from the payloads of the tunnel frames before it.</source>
        <translation>此帧取自前面各透传帧的数据。</translation>
    </message>
    <message>
        <source>CHKSUM is %1, and %2 was expected.</source>
        <translation>CHKSUM 为 %1，应为 %2。</translation>
    </message>
    <message>
        <source>LENGTH is %1, and with its right LCHKSUM it would be %2.</source>
        <translation>LENGTH 为 %1，LCHKSUM 正确时应为 %2。</translation>
    </message>
    <message>
        <source>LENGTH says that INFO has %1 characters, and it has %2.</source>
        <translation>LENGTH 声明 INFO 有 %1 个字符，实际为 %2。</translation>
    </message>
    <message>
        <source>%1 bytes of INFO are too few for this command.</source>
        <translation>INFO 只有 %1 字节，对此命令而言太少。</translation>
    </message>
    <message>
        <source>The vendor&apos;s layout may differ. The fields that are there are shown.</source>
        <translation>厂家的格式可能不同，已显示现有的字段。</translation>
    </message>
    <message>
        <source>The device refused, with RTN %1.</source>
        <translation>设备拒绝执行，RTN 为 %1。</translation>
    </message>
    <message>
        <source>The RTN field says why.</source>
        <translation>原因见 RTN 字段。</translation>
    </message>
    <message>
        <source>INFO is plain text, not hex digits.</source>
        <translation>INFO 是明文文本，不是十六进制字符。</translation>
    </message>
    <message>
        <source>The layout of this INFO is not known, so it stays raw.</source>
        <translation>此 INFO 的格式未知，保持原始字节。</translation>
    </message>
    <message>
        <source>The vendor&apos;s manual has it.</source>
        <translation>请查阅厂家手册。</translation>
    </message>
    <message>
        <source>The request that this answers was not seen.</source>
        <translation>未见到它所应答的请求。</translation>
    </message>
    <message>
        <source>A reply does not say what it answers, so capture both directions.</source>
        <translation>应答本身不带命令，请同时抓取两个方向。</translation>
    </message>
    <message>
        <source>This request got no reply before the next.</source>
        <translation>此请求在下一条请求之前没有得到应答。</translation>
    </message>
    <message>
        <source>Check the address, the baud rate and the wiring.</source>
        <translation>请检查地址、波特率和接线。</translation>
    </message>
    <message>
        <source>it is an archive. Unpack it first</source>
        <translation>这是压缩包，请先解压</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>这是一个文件夹</translation>
    </message>
    <message>
        <source>the capture ends within its header</source>
        <translation>抓包文件的文件头不完整</translation>
    </message>
    <message>
        <source>Newabel CHD805</source>
        <translation>纽贝尔 CHD805</translation>
    </message>
    <message>
        <source>Chuangli</source>
        <translation>创力</translation>
    </message>
    <message>
        <source>Gosuncn BASS260</source>
        <translation>高新兴 BASS260</translation>
    </message>
    <message>
        <source>Not decoded</source>
        <translation>未解析</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>未测量</translation>
    </message>
    <message>
        <source>not a number</source>
        <translation>非有效数值</translation>
    </message>
    <message>
        <source>the clock is not set</source>
        <translation>时钟未设置</translation>
    </message>
    <message>
        <source>not defined</source>
        <translation>未定义</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>; </source>
        <translation>；</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from %2 to %3</source>
        <translation>“%1”不是 %2 至 %3 的整数</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>“%1”不是数值</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not ASCII text of up to %2 characters</source>
        <translation>“%1”不是 %2 个字符以内的 ASCII 文本</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not four numbers with dots between them</source>
        <translation>“%1”不是以点分隔的四个数</translation>
    </message>
    <message>
        <source>it must be %1 hex digits</source>
        <translation>必须是 %1 位十六进制数</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time</source>
        <translation>“%1”不是有效时间</translation>
    </message>
    <message>
        <source>Tunnel heartbeat</source>
        <translation>透传心跳</translation>
    </message>
    <message>
        <source>Tunnel data, down</source>
        <translation>下行透传数据</translation>
    </message>
    <message>
        <source>Tunnel data, up</source>
        <translation>上行透传数据</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>Skipped bytes</source>
        <translation>跳过的字节</translation>
    </message>
    <message>
        <source>Unknown packet</source>
        <translation>未知报文</translation>
    </message>
    <message>
        <source>%1 (reply)</source>
        <translation>%1（应答）</translation>
    </message>
    <message>
        <source>Line monitor</source>
        <translation>线路监测装置</translation>
    </message>
    <message>
        <source>AC distribution</source>
        <translation>交流配电</translation>
    </message>
    <message>
        <source>Rectifier</source>
        <translation>整流器</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>Vibration waveform</source>
        <translation>微风振动波形</translation>
    </message>
    <message>
        <source>Gallop track</source>
        <translation>舞动轨迹</translation>
    </message>
    <message>
        <source>%1 of %2 pieces, numbered from %3</source>
        <translation>已收 %1/%2 包，从 %3 起编号</translation>
    </message>
    <message>
        <source>missing: %1</source>
        <translation>缺少：%1</translation>
    </message>
    <message>
        <source>repeated: %1</source>
        <translation>重复：%1</translation>
    </message>
    <message>
        <source>out of order: %1</source>
        <translation>乱序：%1</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>正确</translation>
    </message>
    <message>
        <source>Expected %1</source>
        <translation>应为 %1</translation>
    </message>
    <message>
        <source>End of frame</source>
        <translation>帧尾</translation>
    </message>
    <message>
        <source>Start of frame</source>
        <translation>帧头</translation>
    </message>
    <message>
        <source>Bytes of content</source>
        <translation>报文内容字节数</translation>
    </message>
    <message>
        <source>Frame number</source>
        <translation>帧序列号</translation>
    </message>
    <message>
        <source>Unknown packet %1, left raw</source>
        <translation>未知报文 %1，保持原始字节</translation>
    </message>
    <message>
        <source>%1, of the %2 edition, left raw</source>
        <translation>%1（%2 版），保持原始字节</translation>
    </message>
    <message>
        <source>Number of pieces</source>
        <translation>总包数</translation>
    </message>
    <message>
        <source>That is more than the %1 bytes of one frame.</source>
        <translation>超出了一帧 %1 字节的上限。</translation>
    </message>
    <message>
        <source>Monitoring data</source>
        <translation>监测数据报</translation>
    </message>
    <message>
        <source>Reply to data</source>
        <translation>数据响应报</translation>
    </message>
    <message>
        <source>Control command</source>
        <translation>控制数据报</translation>
    </message>
    <message>
        <source>Reply to control</source>
        <translation>控制响应报</translation>
    </message>
    <message>
        <source>Image data</source>
        <translation>图像数据</translation>
    </message>
    <message>
        <source>Reply to image data</source>
        <translation>图像数据响应报</translation>
    </message>
    <message>
        <source>Image control</source>
        <translation>图像控制报</translation>
    </message>
    <message>
        <source>Reply to image control</source>
        <translation>图像控制响应报</translation>
    </message>
    <message>
        <source>Working state</source>
        <translation>工作状态报</translation>
    </message>
    <message>
        <source>Reply to working state</source>
        <translation>工作状态响应报</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>气象</translation>
    </message>
    <message>
        <source>Tower tilt</source>
        <translation>杆塔倾斜</translation>
    </message>
    <message>
        <source>Aeolian vibration</source>
        <translation>微风振动</translation>
    </message>
    <message>
        <source>Conductor sag</source>
        <translation>导线弧垂</translation>
    </message>
    <message>
        <source>Conductor temperature</source>
        <translation>导线温度</translation>
    </message>
    <message>
        <source>Icing</source>
        <translation>覆冰</translation>
    </message>
    <message>
        <source>Windage yaw</source>
        <translation>风偏</translation>
    </message>
    <message>
        <source>Gallop</source>
        <translation>舞动</translation>
    </message>
    <message>
        <source>Pollution</source>
        <translation>现场污秽度</translation>
    </message>
    <message>
        <source>query</source>
        <translation>查询</translation>
    </message>
    <message>
        <source>set</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>no pan-tilt head</source>
        <translation>不带云台</translation>
    </message>
    <message>
        <source>Monitored component</source>
        <translation>被监测设备</translation>
    </message>
    <message>
        <source>Number of sensor units</source>
        <translation>采集单元总数</translation>
    </message>
    <message>
        <source>Sensor unit</source>
        <translation>采集单元</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>包号</translation>
    </message>
    <message>
        <source>Windage yaw angle</source>
        <translation>风偏角</translation>
    </message>
    <message>
        <source>Deflection angle</source>
        <translation>偏斜角</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>摄像机通道</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预置位</translation>
    </message>
    <message>
        <source>Wind speed, 10 min mean</source>
        <translation>10 分钟平均风速</translation>
    </message>
    <message>
        <source>Wind direction, 10 min mean</source>
        <translation>10 分钟平均风向</translation>
    </message>
    <message>
        <source>Highest wind speed</source>
        <translation>最大风速</translation>
    </message>
    <message>
        <source>Gust speed</source>
        <translation>极大风速</translation>
    </message>
    <message>
        <source>Standard wind speed</source>
        <translation>标准风速</translation>
    </message>
    <message>
        <source>Air temperature</source>
        <translation>气温</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>湿度</translation>
    </message>
    <message>
        <source>Air pressure</source>
        <translation>气压</translation>
    </message>
    <message>
        <source>Rainfall</source>
        <translation>降雨量</translation>
    </message>
    <message>
        <source>Rain intensity</source>
        <translation>降水强度</translation>
    </message>
    <message>
        <source>Solar radiation</source>
        <translation>光辐射强度</translation>
    </message>
    <message>
        <source>Inclination</source>
        <translation>倾斜度</translation>
    </message>
    <message>
        <source>Inclination along the line</source>
        <translation>顺线倾斜度</translation>
    </message>
    <message>
        <source>Inclination across the line</source>
        <translation>横向倾斜度</translation>
    </message>
    <message>
        <source>Tilt angle along the line</source>
        <translation>顺线倾斜角</translation>
    </message>
    <message>
        <source>Tilt angle across the line</source>
        <translation>横向倾斜角</translation>
    </message>
    <message>
        <source>Bending strain amplitude</source>
        <translation>动弯应变幅值</translation>
    </message>
    <message>
        <source>Bending amplitude</source>
        <translation>弯曲振幅</translation>
    </message>
    <message>
        <source>Vibration frequency</source>
        <translation>振动频率</translation>
    </message>
    <message>
        <source>Strain</source>
        <translation>应变</translation>
    </message>
    <message>
        <source>Vibration signal</source>
        <translation>振动信号</translation>
    </message>
    <message>
        <source>direct</source>
        <translation>直接法</translation>
    </message>
    <message>
        <source>indirect</source>
        <translation>间接法</translation>
    </message>
    <message>
        <source>Sag</source>
        <translation>弧垂</translation>
    </message>
    <message>
        <source>Distance to the ground</source>
        <translation>对地距离</translation>
    </message>
    <message>
        <source>Conductor angle at the clamp</source>
        <translation>线夹出口处导线夹角</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>测量法</translation>
    </message>
    <message>
        <source>Raw tension</source>
        <translation>原始拉力</translation>
    </message>
    <message>
        <source>Equivalent ice thickness</source>
        <translation>等值覆冰厚度</translation>
    </message>
    <message>
        <source>Total suspended load</source>
        <translation>综合悬挂载荷</translation>
    </message>
    <message>
        <source>Unbalanced tension</source>
        <translation>不平衡张力差</translation>
    </message>
    <message>
        <source>Tension sensors</source>
        <translation>拉力传感器个数</translation>
    </message>
    <message>
        <source>Least electrical clearance</source>
        <translation>最小电气间隙</translation>
    </message>
    <message>
        <source>Gallop amplitude</source>
        <translation>舞动幅值</translation>
    </message>
    <message>
        <source>Vertical gallop amplitude</source>
        <translation>垂直舞动幅值</translation>
    </message>
    <message>
        <source>Horizontal gallop amplitude</source>
        <translation>水平舞动幅值</translation>
    </message>
    <message>
        <source>Tilt of the gallop ellipse</source>
        <translation>舞动椭圆倾斜角</translation>
    </message>
    <message>
        <source>Gallop frequency</source>
        <translation>舞动频率</translation>
    </message>
    <message>
        <source>X displacement</source>
        <translation>X 向位移</translation>
    </message>
    <message>
        <source>Y displacement</source>
        <translation>Y 向位移</translation>
    </message>
    <message>
        <source>Z displacement</source>
        <translation>Z 向位移</translation>
    </message>
    <message>
        <source>Relative displacement</source>
        <translation>相对位移</translation>
    </message>
    <message>
        <source>Salt deposit density</source>
        <translation>盐密</translation>
    </message>
    <message>
        <source>Non-soluble deposit density</source>
        <translation>灰密</translation>
    </message>
    <message>
        <source>Highest temperature of the day</source>
        <translation>日最高温度</translation>
    </message>
    <message>
        <source>Lowest temperature of the day</source>
        <translation>日最低温度</translation>
    </message>
    <message>
        <source>Highest humidity of the day</source>
        <translation>日最大湿度</translation>
    </message>
    <message>
        <source>Lowest humidity of the day</source>
        <translation>日最小湿度</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>选中的参数</translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation>子网掩码</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>网关</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>手机号</translation>
    </message>
    <message>
        <source>the present value</source>
        <translation>当前值</translation>
    </message>
    <message>
        <source>Kind of data</source>
        <translation>数据类型</translation>
    </message>
    <message>
        <source>Sampling period</source>
        <translation>采样周期</translation>
    </message>
    <message>
        <source>Heartbeat period</source>
        <translation>心跳周期</translation>
    </message>
    <message>
        <source>Master&apos;s IP address</source>
        <translation>主站 IP 地址</translation>
    </message>
    <message>
        <source>Master&apos;s port</source>
        <translation>主站端口</translation>
    </message>
    <message>
        <source>Factory ID</source>
        <translation>原始 ID</translation>
    </message>
    <message>
        <source>New device ID</source>
        <translation>新的装置 ID</translation>
    </message>
    <message>
        <source>restart</source>
        <translation>重启</translation>
    </message>
    <message>
        <source>restart in debug mode</source>
        <translation>重启至调试模式</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>复位</translation>
    </message>
    <message>
        <source>unsigned integer</source>
        <translation>无符号整数</translation>
    </message>
    <message>
        <source>signed integer</source>
        <translation>有符号整数</translation>
    </message>
    <message>
        <source>floating point</source>
        <translation>浮点数</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数个数</translation>
    </message>
    <message>
        <source>black and white</source>
        <translation>黑白</translation>
    </message>
    <message>
        <source>colour</source>
        <translation>彩色</translation>
    </message>
    <message>
        <source>1280P or more</source>
        <translation>1280P 或更高</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色彩</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>对比度</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>饱和度</translation>
    </message>
    <message>
        <source>Times of day</source>
        <translation>时间组数</translation>
    </message>
    <message>
        <source>Number of pieces, high byte</source>
        <translation>包数高位</translation>
    </message>
    <message>
        <source>Number of pieces, low byte</source>
        <translation>包数低位</translation>
    </message>
    <message>
        <source>Pieces asked for again</source>
        <translation>补包包数</translation>
    </message>
    <message>
        <source>Their numbers</source>
        <translation>补包包号</translation>
    </message>
    <message>
        <source>power on</source>
        <translation>打开电源</translation>
    </message>
    <message>
        <source>go to the preset</source>
        <translation>转到预置位</translation>
    </message>
    <message>
        <source>up</source>
        <translation>向上</translation>
    </message>
    <message>
        <source>down</source>
        <translation>向下</translation>
    </message>
    <message>
        <source>left</source>
        <translation>向左</translation>
    </message>
    <message>
        <source>right</source>
        <translation>向右</translation>
    </message>
    <message>
        <source>focus farther</source>
        <translation>焦距调远</translation>
    </message>
    <message>
        <source>focus nearer</source>
        <translation>焦距调近</translation>
    </message>
    <message>
        <source>save as the preset</source>
        <translation>保存为预置位</translation>
    </message>
    <message>
        <source>power off</source>
        <translation>关闭电源</translation>
    </message>
    <message>
        <source>Camera action</source>
        <translation>动作</translation>
    </message>
    <message>
        <source>charging</source>
        <translation>充电</translation>
    </message>
    <message>
        <source>discharging</source>
        <translation>放电</translation>
    </message>
    <message>
        <source>all connected</source>
        <translation>全部连接正常</translation>
    </message>
    <message>
        <source>one or more lost</source>
        <translation>有连接异常</translation>
    </message>
    <message>
        <source>Device&apos;s clock</source>
        <translation>装置时间</translation>
    </message>
    <message>
        <source>Battery voltage</source>
        <translation>电源电压</translation>
    </message>
    <message>
        <source>Working temperature</source>
        <translation>工作温度</translation>
    </message>
    <message>
        <source>Battery charge left</source>
        <translation>电池剩余电量</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>蓄电池</translation>
    </message>
    <message>
        <source>Total working time</source>
        <translation>工作总时间</translation>
    </message>
    <message>
        <source>Time since start</source>
        <translation>本次连续工作时间</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Sent this month</source>
        <translation>当月发送流量</translation>
    </message>
    <message>
        <source>Received this month</source>
        <translation>当月接收流量</translation>
    </message>
    <message>
        <source>Protocol version</source>
        <translation>协议版本</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>debug</source>
        <translation>调试</translation>
    </message>
    <message>
        <source>leave it as it is</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>Working mode</source>
        <translation>运行模式</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>校时</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Network adapter</source>
        <translation>网卡</translation>
    </message>
    <message>
        <source>Data request</source>
        <translation>请求数据</translation>
    </message>
    <message>
        <source>Master&apos;s address</source>
        <translation>主站地址</translation>
    </message>
    <message>
        <source>Model parameters</source>
        <translation>模型参数</translation>
    </message>
    <message>
        <source>Image settings</source>
        <translation>图像采集参数</translation>
    </message>
    <message>
        <source>Photo schedule</source>
        <translation>拍照时间表</translation>
    </message>
    <message>
        <source>Take a photo</source>
        <translation>手动拍照</translation>
    </message>
    <message>
        <source>Request to send a photo</source>
        <translation>请求上送照片</translation>
    </message>
    <message>
        <source>End of the photo</source>
        <translation>照片上送结束</translation>
    </message>
    <message>
        <source>Missing pieces</source>
        <translation>补包</translation>
    </message>
    <message>
        <source>Camera control</source>
        <translation>摄像机调节</translation>
    </message>
    <message>
        <source>Heartbeat</source>
        <translation>心跳</translation>
    </message>
    <message>
        <source>Fault report</source>
        <translation>故障信息</translation>
    </message>
    <message>
        <source>Alarm limits</source>
        <translation>告警门限</translation>
    </message>
    <message>
        <source>Information query</source>
        <translation>信息查询</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>升级</translation>
    </message>
    <message>
        <source>Wake-up time</source>
        <translation>苏醒时间</translation>
    </message>
    <message>
        <source>Device information</source>
        <translation>装置信息</translation>
    </message>
    <message>
        <source>The SC&apos;s address</source>
        <translation>SC 地址</translation>
    </message>
    <message>
        <source>Serial device</source>
        <translation>串口设备</translation>
    </message>
    <message>
        <source>USB device</source>
        <translation>USB 设备</translation>
    </message>
    <message>
        <source>Network device</source>
        <translation>IP 网络设备</translation>
    </message>
    <message>
        <source>Read as serial port %1, bus address %2</source>
        <translation>按串口 %1、总线地址 %2 理解</translation>
    </message>
    <message>
        <source>Bytes from RtnFlag to the end of the data</source>
        <translation>从 RtnFlag 到数据末尾的字节数</translation>
    </message>
    <message>
        <source>From the SC</source>
        <translation>SC 转发</translation>
    </message>
    <message>
        <source>From the FSU</source>
        <translation>FSU 上报</translation>
    </message>
    <message>
        <source>Serial data</source>
        <translation>串口数据</translation>
    </message>
    <message>
        <source>Bytes of data</source>
        <translation>透传数据字节数</translation>
    </message>
    <message>
        <source>What is passed through</source>
        <translation>透传的数据</translation>
    </message>
    <message>
        <source>Masked, since it covers a secret</source>
        <translation>涉及密码，已屏蔽</translation>
    </message>
    <message>
        <source>The tunnel is alive</source>
        <translation>透传通道正常</translation>
    </message>
    <message>
        <source>%1 characters of serial frames</source>
        <translation>串口帧的 %1 个字符</translation>
    </message>
    <message>
        <source>%1 bytes, left raw</source>
        <translation>%1 字节，未解析</translation>
    </message>
    <message>
        <source>DC distribution</source>
        <translation>直流配电</translation>
    </message>
    <message>
        <source>Air conditioner</source>
        <translation>空调</translation>
    </message>
    <message>
        <source>Door controller</source>
        <translation>门禁控制器</translation>
    </message>
    <message>
        <source>done</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>wrong VER</source>
        <translation>VER 错</translation>
    </message>
    <message>
        <source>wrong CHKSUM</source>
        <translation>CHKSUM 错</translation>
    </message>
    <message>
        <source>wrong LCHKSUM</source>
        <translation>LCHKSUM 错</translation>
    </message>
    <message>
        <source>unknown CID2</source>
        <translation>CID2 无效</translation>
    </message>
    <message>
        <source>wrong format</source>
        <translation>命令格式错</translation>
    </message>
    <message>
        <source>wrong data</source>
        <translation>数据无效</translation>
    </message>
    <message>
        <source>no permission</source>
        <translation>无权限</translation>
    </message>
    <message>
        <source>wrong password</source>
        <translation>密码错误</translation>
    </message>
    <message>
        <source>the store is full</source>
        <translation>存储区已满</translation>
    </message>
    <message>
        <source>the store is empty</source>
        <translation>存储区已空</translation>
    </message>
    <message>
        <source>no such item</source>
        <translation>无此项</translation>
    </message>
    <message>
        <source>that user exists already</source>
        <translation>该用户已存在</translation>
    </message>
    <message>
        <source>that card exists already</source>
        <translation>该卡已存在</translation>
    </message>
    <message>
        <source>Opened remotely</source>
        <translation>远程开门</translation>
    </message>
    <message>
        <source>Opened with the exit button</source>
        <translation>出门按钮开门</translation>
    </message>
    <message>
        <source>Opened by a linked input</source>
        <translation>联动开门</translation>
    </message>
    <message>
        <source>The door opened</source>
        <translation>门已打开</translation>
    </message>
    <message>
        <source>The door closed</source>
        <translation>门已关闭</translation>
    </message>
    <message>
        <source>Card %1 opened the door</source>
        <translation>卡 %1 刷卡开门</translation>
    </message>
    <message>
        <source>User %1 opened the door with a PIN</source>
        <translation>用户 %1 输入密码开门</translation>
    </message>
    <message>
        <source>Card %1 was refused: unknown</source>
        <translation>卡 %1 被拒：无效卡</translation>
    </message>
    <message>
        <source>Card %1 was refused: expired</source>
        <translation>卡 %1 被拒：已过期</translation>
    </message>
    <message>
        <source>Card %1 was refused: outside its hours</source>
        <translation>卡 %1 被拒：不在准进时段</translation>
    </message>
    <message>
        <source>Power was lost</source>
        <translation>掉电</translation>
    </message>
    <message>
        <source>Settings were changed</source>
        <translation>参数被修改</translation>
    </message>
    <message>
        <source>A wrong PIN, three times</source>
        <translation>连续三次密码错误</translation>
    </message>
    <message>
        <source>Fire input</source>
        <translation>火警输入</translation>
    </message>
    <message>
        <source>The door is not locked</source>
        <translation>门未锁</translation>
    </message>
    <message>
        <source>Intrusion</source>
        <translation>非法闯入</translation>
    </message>
    <message>
        <source>The door was open too long</source>
        <translation>开门超时</translation>
    </message>
    <message>
        <source>Illegal opening</source>
        <translation>非法开门</translation>
    </message>
    <message>
        <source>Illegal exit</source>
        <translation>非法出门</translation>
    </message>
    <message>
        <source>The door was left open</source>
        <translation>门未关</translation>
    </message>
    <message>
        <source>Filler</source>
        <translation>填充字节</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Check byte</source>
        <translation>校验字节</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>卡号</translation>
    </message>
    <message>
        <source>User ID</source>
        <translation>用户编号</translation>
    </message>
    <message>
        <source>Valid until</source>
        <translation>有效期至</translation>
    </message>
    <message>
        <source>Rights</source>
        <translation>权限</translation>
    </message>
    <message>
        <source>by card</source>
        <translation>按卡号</translation>
    </message>
    <message>
        <source>by user ID</source>
        <translation>按用户编号</translation>
    </message>
    <message>
        <source>all users</source>
        <translation>全部用户</translation>
    </message>
    <message>
        <source>Card or user ID</source>
        <translation>卡号或用户编号</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>门</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>Write pointer</source>
        <translation>写指针</translation>
    </message>
    <message>
        <source>Read pointer</source>
        <translation>读指针</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>标志</translation>
    </message>
    <message>
        <source>First position</source>
        <translation>起始位置</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Card or source</source>
        <translation>卡号或来源</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Line status</source>
        <translation>线路状态</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>用户</translation>
    </message>
    <message>
        <source>clock fault</source>
        <translation>时钟故障</translation>
    </message>
    <message>
        <source>memory fault</source>
        <translation>存储器故障</translation>
    </message>
    <message>
        <source>supply fault</source>
        <translation>电源故障</translation>
    </message>
    <message>
        <source>infrared watched</source>
        <translation>红外已布防</translation>
    </message>
    <message>
        <source>door contact watched</source>
        <translation>门磁已布防</translation>
    </message>
    <message>
        <source>lock relay on</source>
        <translation>门锁继电器吸合</translation>
    </message>
    <message>
        <source>in alarm</source>
        <translation>告警中</translation>
    </message>
    <message>
        <source>door open</source>
        <translation>门开</translation>
    </message>
    <message>
        <source>infrared tripped</source>
        <translation>红外触发</translation>
    </message>
    <message>
        <source>exit button pressed</source>
        <translation>出门按钮按下</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>控制器</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>shut</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>已上锁</translation>
    </message>
    <message>
        <source>open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>forced</source>
        <translation>被强行打开</translation>
    </message>
    <message>
        <source>half locked</source>
        <translation>半锁</translation>
    </message>
    <message>
        <source>Vendor&apos;s own</source>
        <translation>厂家自定义</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>门锁</translation>
    </message>
    <message>
        <source>Read a user</source>
        <translation>读取用户</translation>
    </message>
    <message>
        <source>Get permission</source>
        <translation>获取权限</translation>
    </message>
    <message>
        <source>Release permission</source>
        <translation>取消权限</translation>
    </message>
    <message>
        <source>Change the password</source>
        <translation>修改密码</translation>
    </message>
    <message>
        <source>Set working-day periods</source>
        <translation>设置工作日时段</translation>
    </message>
    <message>
        <source>Set rest-day periods</source>
        <translation>设置休息日时段</translation>
    </message>
    <message>
        <source>Add a user</source>
        <translation>添加用户</translation>
    </message>
    <message>
        <source>Delete users</source>
        <translation>删除用户</translation>
    </message>
    <message>
        <source>Set rest days</source>
        <translation>设置休息日</translation>
    </message>
    <message>
        <source>Add a holiday</source>
        <translation>添加节假日</translation>
    </message>
    <message>
        <source>Delete a holiday</source>
        <translation>删除节假日</translation>
    </message>
    <message>
        <source>Open the door</source>
        <translation>开门</translation>
    </message>
    <message>
        <source>Set the log&apos;s pointers</source>
        <translation>设置记录指针</translation>
    </message>
    <message>
        <source>Set weekly periods</source>
        <translation>设置星期时段</translation>
    </message>
    <message>
        <source>Read the clock</source>
        <translation>读取时钟</translation>
    </message>
    <message>
        <source>Read the log&apos;s state</source>
        <translation>读取记录区状态</translation>
    </message>
    <message>
        <source>Read the record at a position</source>
        <translation>按位置读取记录</translation>
    </message>
    <message>
        <source>Take the next record</source>
        <translation>取走下一条记录</translation>
    </message>
    <message>
        <source>Count the users</source>
        <translation>读取用户数</translation>
    </message>
    <message>
        <source>Read the status</source>
        <translation>读取状态</translation>
    </message>
    <message>
        <source>Read the lock&apos;s state</source>
        <translation>读取门锁状态</translation>
    </message>
    <message>
        <source>Read the newest record</source>
        <translation>读取最新记录</translation>
    </message>
    <message>
        <source>Read AC values</source>
        <translation>读取交流遥测量</translation>
    </message>
    <message>
        <source>Read rectifier values</source>
        <translation>读取整流遥测量</translation>
    </message>
    <message>
        <source>Read analogue values</source>
        <translation>读取遥测量</translation>
    </message>
    <message>
        <source>Read analogue values as integers</source>
        <translation>读取遥测量（定点数）</translation>
    </message>
    <message>
        <source>Read switch states</source>
        <translation>读取遥信量</translation>
    </message>
    <message>
        <source>Read alarm states</source>
        <translation>读取告警状态</translation>
    </message>
    <message>
        <source>Remote control</source>
        <translation>遥控</translation>
    </message>
    <message>
        <source>Read parameters</source>
        <translation>读取参数</translation>
    </message>
    <message>
        <source>Read parameters as integers</source>
        <translation>读取参数（定点数）</translation>
    </message>
    <message>
        <source>Set parameters</source>
        <translation>设定参数</translation>
    </message>
    <message>
        <source>Set parameters as integers</source>
        <translation>设定参数（定点数）</translation>
    </message>
    <message>
        <source>Read history</source>
        <translation>读取历史数据</translation>
    </message>
    <message>
        <source>Read history as integers</source>
        <translation>读取历史数据（定点数）</translation>
    </message>
    <message>
        <source>Read past alarms</source>
        <translation>读取历史告警</translation>
    </message>
    <message>
        <source>Read the protocol version</source>
        <translation>读取协议版本</translation>
    </message>
    <message>
        <source>Read the address</source>
        <translation>读取地址</translation>
    </message>
    <message>
        <source>Read the vendor&apos;s details</source>
        <translation>读取厂家信息</translation>
    </message>
    <message>
        <source>Device class %1</source>
        <translation>设备类型 %1</translation>
    </message>
    <message>
        <source>the vendor&apos;s code %1</source>
        <translation>厂家自定义码 %1</translation>
    </message>
    <message>
        <source>Length and its check</source>
        <translation>长度及其校验</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>长度校验码</translation>
    </message>
    <message>
        <source>Characters of INFO</source>
        <translation>INFO 字符数</translation>
    </message>
    <message>
        <source>Bus address</source>
        <translation>总线地址</translation>
    </message>
    <message>
        <source>Unknown command</source>
        <translation>未知命令</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>被拒绝：%1</translation>
    </message>
    <message>
        <source>Command group</source>
        <translation>命令组</translation>
    </message>
    <message>
        <source>Rights: at any time</source>
        <translation>权限：不限时段</translation>
    </message>
    <message>
        <source>this clears the log</source>
        <translation>这会清空记录</translation>
    </message>
    <message>
        <source>Event %2 from %1, whose meaning depends on the vendor</source>
        <translation>来自 %1 的事件 %2，含义因厂家而异</translation>
    </message>
    <message>
        <source>unit %1 is not in it. It has: %2</source>
        <translation>其中没有 FSU %1，只有：%2</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Reply (ms)</source>
        <translation>应答 (ms)</translation>
    </message>
    <message>
        <source>Sessions, captures, logs and units&apos; files</source>
        <translation>会话、抓包、日志和 FSU 文件</translation>
    </message>
    <message>
        <source>Messages in %1: %2. With errors: %3.</source>
        <translation>%1：共 %2 条报文，%3 条有错误。</translation>
    </message>
    <message>
        <source>Show the values</source>
        <translation>查看数据</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>正在读取 %1</translation>
    </message>
    <message>
        <source>It holds no message or frame that we know.</source>
        <translation>其中没有可识别的报文或帧。</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>解析方式</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>To check its LOGIN and tokens</source>
        <translation>用于校验其 LOGIN 和 Token</translation>
    </message>
    <message>
        <source>Line monitors&apos; time</source>
        <translation>线路监测装置的时间</translation>
    </message>
    <message>
        <source>Unix time</source>
        <translation>Unix 时间</translation>
    </message>
    <message>
        <source>Their local wall clock</source>
        <translation>装置的本地时间</translation>
    </message>
    <message>
        <source>Camera action codes</source>
        <translation>摄像机动作码</translation>
    </message>
    <message>
        <source>As most devices have them</source>
        <translation>按多数装置的编号</translation>
    </message>
    <message>
        <source>As the rows of table C8-3</source>
        <translation>按附表 C8-3 的行序</translation>
    </message>
    <message>
        <source>Decode the clipboard</source>
        <translation>解析剪贴板内容</translation>
    </message>
    <message>
        <source>A session, a packet capture, a serial log, or one of a unit&apos;s files.</source>
        <translation>会话、抓包文件、串口日志或 FSU 的文件。</translation>
    </message>
    <message>
        <source>Paste hex or a log to decode</source>
        <translation>粘贴十六进制或日志来解析</translation>
    </message>
    <message>
        <source>Open the demo capture</source>
        <translation>打开演示抓包</translation>
    </message>
    <message>
        <source>Strain (με), by sample</source>
        <translation>应变 (με)，按采样点</translation>
    </message>
    <message>
        <source>The pieces that came do not make a picture.</source>
        <translation>已收到的分包无法构成图片。</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>全部设备</translation>
    </message>
    <message>
        <source>All types</source>
        <translation>全部类型</translation>
    </message>
    <message>
        <source>Both directions</source>
        <translation>双向</translation>
    </message>
    <message>
        <source>With any finding</source>
        <translation>有任何提示</translation>
    </message>
    <message>
        <source>With errors</source>
        <translation>有错误</translation>
    </message>
    <message>
        <source>It answers message %1.</source>
        <translation>它应答第 %1 条报文。</translation>
    </message>
    <message>
        <source>Line or packet %1</source>
        <translation>第 %1 行（包）</translation>
    </message>
    <message>
        <source>List them all</source>
        <translation>列出全部</translation>
    </message>
    <message>
        <source>Open as a session</source>
        <translation>作为会话打开</translation>
    </message>
    <message>
        <source>Paste hex, a serial log, a hex dump, door frames, XML or HTTP here.</source>
        <translation>在此粘贴十六进制、串口日志、十六进制转储、门禁帧、XML 或 HTTP。</translation>
    </message>
    <message>
        <source>Its values can then be charted, and it is kept.</source>
        <translation>之后可绘制其数据曲线，并予以保存。</translation>
    </message>
    <message>
        <source>Frames appear here as you type.</source>
        <translation>输入时，解析出的帧会显示在这里。</translation>
    </message>
    <message>
        <source>Messages: %1. With errors: %2.</source>
        <translation>共 %1 条报文，%2 条有错误。</translation>
    </message>
    <message>
        <source>No whole header of a frame yet.</source>
        <translation>还没有完整的帧头。</translation>
    </message>
    <message>
        <source>Bytes skipped: %1</source>
        <translation>跳过的字节：%1</translation>
    </message>
    <message>
        <source>This session</source>
        <translation>本次会话</translation>
    </message>
    <message>
        <source>Paste and decode</source>
        <translation>粘贴解析</translation>
    </message>
    <message>
        <source>Open a capture or log…</source>
        <translation>打开抓包或日志…</translation>
    </message>
    <message>
        <source>Read as…</source>
        <translation>解析方式…</translation>
    </message>
    <message>
        <source>%1 of %2 messages have errors.</source>
        <translation>%2 条报文中有 %1 条有错误。</translation>
    </message>
    <message>
        <source>it holds no message or frame that we know, and is not one of a unit&apos;s files</source>
        <translation>其中没有可识别的报文或帧，也不是 FSU 的文件</translation>
    </message>
    <message>
        <source>it is a session, which &quot;export&quot; reads</source>
        <translation>这是会话文件，请用“export”读取</translation>
    </message>
    <message>
        <source>Print each message&apos;s fields too</source>
        <translation>同时输出每条报文的字段</translation>
    </message>
    <message>
        <source>Save the photos in this folder</source>
        <translation>把照片保存到此文件夹</translation>
    </message>
    <message>
        <source>The unit whose values and alarms count; by default, the first</source>
        <translation>采用哪个 FSU 的数据和告警；默认为第一个</translation>
    </message>
    <message>
        <source>Read a capture, a log, hex, XML or a unit&apos;s file; the format is detected</source>
        <translation>读取抓包、日志、十六进制、XML 或 FSU 的文件，自动识别格式</translation>
    </message>
    <message>
        <source>Only save the demo capture, for decode to read</source>
        <translation>只保存演示抓包，供 decode 读取</translation>
    </message>
    <message>
        <source>Whose meanings a door record&apos;s remark has</source>
        <translation>按哪个厂家解释门禁记录的备注</translation>
    </message>
    <message>
        <source>Whether line monitors count Unix time or their local wall clock</source>
        <translation>线路监测装置按 Unix 时间还是本地时间计秒</translation>
    </message>
    <message>
        <source>Camera actions as most devices number them, or as the table&apos;s rows</source>
        <translation>摄像机动作按多数装置的编号，还是按附表的行序</translation>
    </message>
    <message>
        <source>(answers #%1)</source>
        <translation>（应答 #%1）</translation>
    </message>
    <message>
        <source>There is no connection to %1: %2.</source>
        <translation>未能连接到 %1：%2。</translation>
    </message>
    <message>
        <source>We keep trying. Check the cable, the address and the port.</source>
        <translation>将持续重试。请检查网线、地址和端口。</translation>
    </message>
    <message>
        <source>The serial port %1 has gone.</source>
        <translation>串口 %1 已断开。</translation>
    </message>
    <message>
        <source>Plug the adapter in again, and it will be reopened.</source>
        <translation>重新插上转换器后会自动重新打开。</translation>
    </message>
    <message>
        <source>Nothing was sent: the other end is not connected.</source>
        <translation>未发送：对端尚未连接。</translation>
    </message>
    <message>
        <source>Wait for it to call, or check the link.</source>
        <translation>请等待对端连接，或检查链路。</translation>
    </message>
    <message>
        <source>The tunnel of FSU %1 is lost: no heartbeat has come for 360 s.</source>
        <translation>FSU %1 的透传通道已中断：360 秒未收到心跳。</translation>
    </message>
    <message>
        <source>Check the network, and the FSU&apos;s passthrough settings.</source>
        <translation>请检查网络和 FSU 的透传设置。</translation>
    </message>
    <message>
        <source>FSU %1 has called too. We talk only to %2.</source>
        <translation>FSU %1 也连了上来，我们只与 %2 通信。</translation>
    </message>
    <message>
        <source>To talk to it, close the link and type its FSUID.</source>
        <translation>如要与它通信，请关闭链路并填写它的 FSUID。</translation>
    </message>
    <message>
        <source>The other end sends tunnel frames, and we send bare ones.</source>
        <translation>对端发送的是透传帧，而我们发送的是裸帧。</translation>
    </message>
    <message>
        <source>Open the link again, through the FSU&apos;s tunnel.</source>
        <translation>请重新打开链路，并选择经 FSU 透传。</translation>
    </message>
    <message>
        <source>The controller did not answer.</source>
        <translation>控制器没有应答。</translation>
    </message>
    <message>
        <source>The command was sent, and no sound answer came. It may have been carried out.</source>
        <translation>命令已发出，但没有收到正确的应答。它可能已被执行。</translation>
    </message>
    <message>
        <source>It is not sent again. Look at the door, or read its records, before you repeat it.</source>
        <translation>不会重发。再次发送之前，请查看门的状态或读取记录。</translation>
    </message>
    <message>
        <source>The controller refused: it has given no permission, or that has lapsed.</source>
        <translation>控制器拒绝：尚未获取权限，或权限已过期。</translation>
    </message>
    <message>
        <source>Get permission with its password first.</source>
        <translation>请先用它的密码获取权限。</translation>
    </message>
    <message>
        <source>The controller refused the password.</source>
        <translation>控制器拒绝了该密码。</translation>
    </message>
    <message>
        <source>It is ten hex digits, and not the FSU&apos;s.</source>
        <translation>密码是 10 位十六进制数，不是 FSU 的密码。</translation>
    </message>
    <message>
        <source>The controller did not give the last %1 of its users.</source>
        <translation>控制器没有给出最后 %1 个用户。</translation>
    </message>
    <message>
        <source>Those before them are shown.</source>
        <translation>已显示此前的用户。</translation>
    </message>
    <message>
        <source>Device %1 did not answer.</source>
        <translation>装置 %1 没有响应。</translation>
    </message>
    <message>
        <source>It may be asleep: ask just after its heartbeat. A setting may still have been taken.</source>
        <translation>它可能在休眠，请在它的心跳之后立即再试。设置命令仍可能已生效。</translation>
    </message>
    <message>
        <source>Wait for its heartbeat.</source>
        <translation>请等待它的心跳。</translation>
    </message>
    <message>
        <source>Nothing was sent: the command does not fit a frame. %1</source>
        <translation>未发送：该命令无法组成一帧。%1</translation>
    </message>
    <message>
        <source>Mend the value.</source>
        <translation>请修改取值。</translation>
    </message>
    <message>
        <source>With a wrong address or ID, the device can no longer be reached from here.</source>
        <translation>地址或 ID 一旦设错，就无法再从这里联系到装置。</translation>
    </message>
    <message>
        <source>Somebody would then have to climb the tower.</source>
        <translation>届时只能登塔处理。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address with a port, such as 192.168.1.10:4001.</source>
        <translation>“%1”不是带端口的地址，应类似 192.168.1.10:4001。</translation>
    </message>
    <message>
        <source>it does not answer</source>
        <translation>对端无响应</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not data bits, parity and stop bits, such as 8N1</source>
        <translation>“%1”不是数据位、校验位和停止位的写法，应类似 8N1</translation>
    </message>
    <message>
        <source>another program has it, or you may not use it (on Linux, join the group dialout)</source>
        <translation>它被其他程序占用，或当前用户无权使用（Linux 上请加入 dialout 组）</translation>
    </message>
    <message>
        <source>Choose a serial port.</source>
        <translation>请选择串口。</translation>
    </message>
    <message>
        <source>Cannot open %1: %2.</source>
        <translation>无法打开 %1：%2。</translation>
    </message>
    <message>
        <source>Door controller&apos;s clock</source>
        <translation>门禁控制器时钟</translation>
    </message>
    <message>
        <source>Frame to a serial device</source>
        <translation>发往串口设备的帧</translation>
    </message>
    <message>
        <source>Line monitor&apos;s setting</source>
        <translation>线路监测装置参数</translation>
    </message>
    <message>
        <source>Command to a line monitor</source>
        <translation>线路监测装置命令</translation>
    </message>
    <message>
        <source>An FSUID has at most 20 characters.</source>
        <translation>FSUID 最多 20 个字符。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not whole bytes of hex.</source>
        <translation>“%1”不是完整的十六进制字节。</translation>
    </message>
    <message>
        <source>There is nothing to send.</source>
        <translation>没有可发送的内容。</translation>
    </message>
    <message>
        <source>%1 has no field &quot;%2&quot;. It has: %3</source>
        <translation>%1 没有字段“%2”。它的字段有：%3</translation>
    </message>
    <message>
        <source>%1 needs a value for: %2</source>
        <translation>%1 还需要以下字段的值：%2</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Its clock</source>
        <translation>控制器时钟</translation>
    </message>
    <message>
        <source>Ahead of our clock by</source>
        <translation>比本机时钟快</translation>
    </message>
    <message>
        <source>At any time</source>
        <translation>不限时段</translation>
    </message>
    <message>
        <source>In set periods</source>
        <translation>按设定时段</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Read at</source>
        <translation>读取时间</translation>
    </message>
    <message>
        <source>May enter</source>
        <translation>准进时段</translation>
    </message>
    <message>
        <source>Event code</source>
        <translation>事件码</translation>
    </message>
    <message>
        <source>Scan the bus</source>
        <translation>扫描总线</translation>
    </message>
    <message>
        <source>It only reads, so writes may stay locked.</source>
        <translation>扫描只读取，无需解锁写操作。</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>地址 %1</translation>
    </message>
    <message>
        <source>Addresses that answered: %1.</source>
        <translation>有应答的地址：%1 个。</translation>
    </message>
    <message>
        <source>Scanning, at up to a second for each address…</source>
        <translation>正在扫描，每个地址最多 1 秒…</translation>
    </message>
    <message>
        <source>Send…</source>
        <translation>发送…</translation>
    </message>
    <message>
        <source>This is not a plain read. It cannot be checked beforehand, or undone.</source>
        <translation>这不是单纯的读取，无法事先检查，也无法撤销。</translation>
    </message>
    <message>
        <source>Send these bytes?</source>
        <translation>发送这些字节？</translation>
    </message>
    <message>
        <source>Waiting for the answer…</source>
        <translation>正在等待应答…</translation>
    </message>
    <message>
        <source>Build a YD/T 1363.3 frame</source>
        <translation>构造 YD/T 1363.3 帧</translation>
    </message>
    <message>
        <source>INFO, in hex</source>
        <translation>INFO（十六进制）</translation>
    </message>
    <message>
        <source>Send raw bytes</source>
        <translation>发送原始字节</translation>
    </message>
    <message>
        <source>Hex, or a frame from its ~ on</source>
        <translation>十六进制，或从 ~ 开始的一帧</translation>
    </message>
    <message>
        <source>Tunnel lost</source>
        <translation>透传通道中断</translation>
    </message>
    <message>
        <source>Link down</source>
        <translation>链路断开</translation>
    </message>
    <message>
        <source>Waiting for the FSU</source>
        <translation>等待 FSU</translation>
    </message>
    <message>
        <source>Waiting for the other end</source>
        <translation>等待对端</translation>
    </message>
    <message>
        <source>Through FSU %1</source>
        <translation>经 FSU %1</translation>
    </message>
    <message>
        <source>Direct</source>
        <translation>直连</translation>
    </message>
    <message>
        <source>last heartbeat at %1</source>
        <translation>最近心跳 %1</translation>
    </message>
    <message>
        <source>no heartbeat yet</source>
        <translation>尚无心跳</translation>
    </message>
    <message>
        <source>Through the FSU&apos;s tunnel</source>
        <translation>经 FSU 透传</translation>
    </message>
    <message>
        <source>FSUID, if known</source>
        <translation>FSUID（可不填）</translation>
    </message>
    <message>
        <source>Its own port</source>
        <translation>串口号同 FSU</translation>
    </message>
    <message>
        <source>The tunnel&apos;s P_subDev_addr; by default, as the FSU sends it</source>
        <translation>透传帧的 P_subDev_addr；默认与 FSU 发来的相同</translation>
    </message>
    <message>
        <source>Open the link</source>
        <translation>打开链路</translation>
    </message>
    <message>
        <source>Close the link</source>
        <translation>关闭链路</translation>
    </message>
    <message>
        <source>The newest</source>
        <translation>最新</translation>
    </message>
    <message>
        <source>Read the status and clock</source>
        <translation>读取状态和时钟</translation>
    </message>
    <message>
        <source>Read the users</source>
        <translation>读取全部用户</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Read the records</source>
        <translation>读取记录</translation>
    </message>
    <message>
        <source>They are read by position, so the real SC still gets them all.</source>
        <translation>按位置读取，正式 SC 仍能收到全部记录。</translation>
    </message>
    <message>
        <source>Bus tools</source>
        <translation>总线工具</translation>
    </message>
    <message>
        <source>Open the link, then choose &quot;%1&quot;.</source>
        <translation>请打开链路，再点“%1”。</translation>
    </message>
    <message>
        <source>To the controller at address %1, on %2.</source>
        <translation>发往 %2 上地址为 %1 的控制器。</translation>
    </message>
    <message>
        <source>Open the door?</source>
        <translation>要开门吗？</translation>
    </message>
    <message>
        <source>Set its clock to this computer&apos;s?</source>
        <translation>把它的时钟校准为本机时间？</translation>
    </message>
    <message>
        <source>Stop reading</source>
        <translation>停止读取</translation>
    </message>
    <message>
        <source>Vendor…</source>
        <translation>厂家…</translation>
    </message>
    <message>
        <source>Get permission…</source>
        <translation>获取权限…</translation>
    </message>
    <message>
        <source>Set the clock…</source>
        <translation>校时…</translation>
    </message>
    <message>
        <source>Open the door…</source>
        <translation>开门…</translation>
    </message>
    <message>
        <source>The controller&apos;s password: ten hex digits</source>
        <translation>控制器密码：10 位十六进制数</translation>
    </message>
    <message>
        <source>Permission lapses after a few idle minutes.</source>
        <translation>空闲几分钟后权限会失效。</translation>
    </message>
    <message>
        <source>It is sent once, and recorded in the journal.</source>
        <translation>只发送一次，并记入操作记录。</translation>
    </message>
    <message>
        <source>Listen to a serial line</source>
        <translation>监听串口线路</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>监听</translation>
    </message>
    <message>
        <source>Nothing is ever sent. Door, rectifier, tunnel and 5AA5 frames are decoded on the Traffic page.</source>
        <translation>不会发送任何数据。门禁、整流器、透传和 5AA5 帧会在“报文”页解析。</translation>
    </message>
    <message>
        <source>On every address</source>
        <translation>监听所有地址</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>Its data bits, parity and stop bits</source>
        <translation>数据位、校验位和停止位</translation>
    </message>
    <message>
        <source>TCP, we listen</source>
        <translation>TCP，等待连接</translation>
    </message>
    <message>
        <source>TCP, we connect</source>
        <translation>TCP，主动连接</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>Its address:port, if any</source>
        <translation>对端地址:端口（可不填）</translation>
    </message>
    <message>
        <source>Its address:port</source>
        <translation>对端地址:端口</translation>
    </message>
    <message>
        <source>Up to %1 characters</source>
        <translation>最多 %1 个字符</translation>
    </message>
    <message>
        <source>The present value</source>
        <translation>当前值</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史数据</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>时间范围</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>添加一行</translation>
    </message>
    <message>
        <source>Remove the row</source>
        <translation>删除此行</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>查询</translation>
    </message>
    <message>
        <source>Clock and mode</source>
        <translation>时钟与模式</translation>
    </message>
    <message>
        <source>Open the link, and choose a device once it has been heard.</source>
        <translation>请打开链路，收到装置的报文后再选择装置。</translation>
    </message>
    <message>
        <source>A field that is left empty stays as the device has it.</source>
        <translation>留空的字段保持装置的现值。</translation>
    </message>
    <message>
        <source>These go in the reply to the device&apos;s next heartbeat, if writes are still unlocked then.</source>
        <translation>这些设置随下一次心跳的响应下发，届时写操作须仍处于解锁状态。</translation>
    </message>
    <message>
        <source>Debug mode…</source>
        <translation>调试模式…</translation>
    </message>
    <message>
        <source>Keep it awake in debug mode, for ten minutes?</source>
        <translation>让它进入调试模式，十分钟内不休眠？</translation>
    </message>
    <message>
        <source>Normal mode…</source>
        <translation>正常模式…</translation>
    </message>
    <message>
        <source>Return it to normal mode?</source>
        <translation>让它恢复正常模式？</translation>
    </message>
    <message>
        <source>The device answered at %1.</source>
        <translation>装置已于 %1 响应。</translation>
    </message>
    <message>
        <source>No photo has come yet. Ask for one under Commands.</source>
        <translation>还没有收到照片。可在“命令”中请求拍照。</translation>
    </message>
    <message>
        <source>No waveform or track has come yet.</source>
        <translation>还没有收到波形或轨迹。</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>不完整</translation>
    </message>
    <message>
        <source>Last contact</source>
        <translation>最近通信</translation>
    </message>
    <message>
        <source>Open the link, and point the devices at this computer. Each is listed once it has spoken.</source>
        <translation>请打开链路，并把装置指向本机。装置发来报文后即会列出。</translation>
    </message>
    <message>
        <source>The chosen device&apos;s latest values are shown here. Chart them on the Chart page.</source>
        <translation>这里显示所选装置的最新数据。曲线请到“曲线”页查看。</translation>
    </message>
    <message>
        <source>Latest values</source>
        <translation>最新读数</translation>
    </message>
    <message>
        <source>Photos</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>Waveforms and tracks</source>
        <translation>波形与轨迹</translation>
    </message>
    <message>
        <source>Answer to port 2000</source>
        <translation>响应发往 2000 端口</translation>
    </message>
    <message>
        <source>As the specification says. Behind NAT, only the sender&apos;s own port works.</source>
        <translation>这是规范的要求。装置在 NAT 之后时，只能发往它的源端口。</translation>
    </message>
    <message>
        <source>We are the master</source>
        <translation>本机为主站</translation>
    </message>
    <message>
        <source>What we acknowledge never reaches the real master.</source>
        <translation>由我们确认的数据不会再到达正式主站。</translation>
    </message>
    <message>
        <source>A change waits for its heartbeat</source>
        <translation>有设置等待随心跳下发</translation>
    </message>
    <message>
        <source>the door controller</source>
        <translation>门禁控制器</translation>
    </message>
    <message>
        <source>the line monitors</source>
        <translation>线路监测装置</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>工具(&amp;T)</translation>
    </message>
    <message>
        <source>Door control</source>
        <translation>门禁</translation>
    </message>
    <message>
        <source>Line monitors</source>
        <translation>线路监测</translation>
    </message>
    <message>
        <source>Listen to a serial line…</source>
        <translation>监听串口线路…</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>记录中</translation>
    </message>
    <message>
        <source>Talk to a door controller</source>
        <translation>连接门禁控制器</translation>
    </message>
    <message>
        <source>Be the master of line monitors</source>
        <translation>充当线路监测主站</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one byte of hex.</source>
        <translation>“%1”不是一个十六进制字节。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes no more arguments.</source>
        <translation>“%1”不接受更多参数。</translation>
    </message>
    <message>
        <source>The door controller&apos;s password: </source>
        <translation>门禁控制器的密码：</translation>
    </message>
    <message>
        <source>Give the controller&apos;s password in FSUSCOPE_DOOR_PASSWORD.</source>
        <translation>请在 FSUSCOPE_DOOR_PASSWORD 中给出控制器的密码。</translation>
    </message>
    <message>
        <source>Waiting for the FSU&apos;s heartbeat, which may take two minutes. With --id, there is no need to.</source>
        <translation>正在等待 FSU 的心跳，可能需要两分钟。给出 --id 则无需等待。</translation>
    </message>
    <message>
        <source>For set-clock a time; for frame CID2 and INFO in hex; for raw the bytes in hex</source>
        <translation>set-clock 接时间；frame 接十六进制的 CID2 和 INFO；raw 接十六进制字节</translation>
    </message>
    <message>
        <source>The network link has no tunnel, as with a serial server</source>
        <translation>网络链路不带透传封装，例如串口服务器</translation>
    </message>
    <message>
        <source>Whose tunnel; by default, the first FSU that speaks</source>
        <translation>使用哪个 FSU 的透传通道；默认为最先发来报文的</translation>
    </message>
    <message>
        <source>The controller&apos;s bus address, or where a scan starts (1)</source>
        <translation>控制器的总线地址，或扫描的起始地址（1）</translation>
    </message>
    <message>
        <source>Where a scan ends (16)</source>
        <translation>扫描的结束地址（16）</translation>
    </message>
    <message>
        <source>For scan and frame, the device class in hex (80)</source>
        <translation>用于 scan 和 frame：十六进制的设备类型（80）</translation>
    </message>
    <message>
        <source>For frame, the protocol version in hex (10)</source>
        <translation>用于 frame：十六进制的协议版本（10）</translation>
    </message>
    <message>
        <source>How many of the newest records to read (100)</source>
        <translation>读取最新的多少条记录（100）</translation>
    </message>
    <message>
        <source>How long to wait for a reply (2)</source>
        <translation>等待应答的时间（2）</translation>
    </message>
    <message>
        <source>How long to wait for the other end (15, or 130 when we listen)</source>
        <translation>等待对端的时间（15；监听时为 130）</translation>
    </message>
    <message>
        <source>Save the table as .csv or .xlsx</source>
        <translation>把表格保存为 .csv 或 .xlsx</translation>
    </message>
    <message>
        <source>Allow changes. With FSUSCOPE_DOOR_PASSWORD, permission is got first</source>
        <translation>允许写操作。设置了 FSUSCOPE_DOOR_PASSWORD 时先获取权限</translation>
    </message>
    <message>
        <source>Read or command a door controller, through an FSU&apos;s tunnel or directly</source>
        <translation>经 FSU 透传或直连，读取或控制门禁控制器</translation>
    </message>
    <message>
        <source>Give --query or --send, not both.</source>
        <translation>--query 和 --send 只能选一个。</translation>
    </message>
    <message>
        <source>Values need --query or --send.</source>
        <translation>给出取值时需要 --query 或 --send。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not FIELD=VALUE.</source>
        <translation>“%1”不是“字段=值”的形式。</translation>
    </message>
    <message>
        <source>Say which device is to be changed, with --device.</source>
        <translation>请用 --device 指明要修改的装置。</translation>
    </message>
    <message>
        <source>Setting a device&apos;s clock or mode changes it, so it needs --write.</source>
        <translation>设置装置的时钟或模式属于写操作，需要 --write。</translation>
    </message>
    <message>
        <source>Cannot make the folder %1.</source>
        <translation>无法创建文件夹 %1。</translation>
    </message>
    <message>
        <source>The device was not heard, or did not answer.</source>
        <translation>没有收到该装置的报文，或它没有响应。</translation>
    </message>
    <message>
        <source>Answer to this UDP port, such as 2000; by default, to the sender&apos;s</source>
        <translation>把响应发往此 UDP 端口（如 2000）；默认发往源端口</translation>
    </message>
    <message>
        <source>The device to command; a query goes by default to the first that is heard</source>
        <translation>要操作的装置；查询默认发给最先上报的装置</translation>
    </message>
    <message>
        <source>Ask for a setting</source>
        <translation>查询一项参数</translation>
    </message>
    <message>
        <source>Send a command, or change the fields given of a setting</source>
        <translation>发送命令，或修改参数中给出的字段</translation>
    </message>
    <message>
        <source>Set each device&apos;s clock, at its first heartbeat</source>
        <translation>在每个装置的第一次心跳时为它校时</translation>
    </message>
    <message>
        <source>Set each device&apos;s mode, at its first heartbeat</source>
        <translation>在每个装置的第一次心跳时设置它的模式</translation>
    </message>
    <message>
        <source>How long to wait for a reply (10)</source>
        <translation>等待应答的时间（10）</translation>
    </message>
    <message>
        <source>Allow changes to the devices</source>
        <translation>允许修改装置</translation>
    </message>
    <message>
        <source>Be the master of 5AA5 line monitors</source>
        <translation>充当 5AA5 线路监测装置的主站</translation>
    </message>
    <message>
        <source>A serial port, such as COM3 or /dev/ttyUSB0</source>
        <translation>串口，如 COM3 或 /dev/ttyUSB0</translation>
    </message>
    <message>
        <source>Its speed (9600)</source>
        <translation>波特率（9600）</translation>
    </message>
    <message>
        <source>Use UDP, on this port of ours; 0 picks one</source>
        <translation>使用 UDP，本机端口；0 为自动选择</translation>
    </message>
    <message>
        <source>Over UDP, the other end, where we speak first</source>
        <translation>使用 UDP 且由我们先发时，对端的地址</translation>
    </message>
    <message>
        <source>Wait for TCP connections on this port; 0 picks one</source>
        <translation>在此端口等待 TCP 连接；0 为自动选择</translation>
    </message>
    <message>
        <source>Connect by TCP</source>
        <translation>通过 TCP 连接</translation>
    </message>
    <message>
        <source>Name one link: a UDP port, --listen, --connect or --serial. See --help.</source>
        <translation>请指定一种链路：UDP 端口、--listen、--connect 或 --serial。参见 --help。</translation>
    </message>
    <message>
        <source>Open: %1</source>
        <translation>已打开：%1</translation>
    </message>
    <message>
        <source>There is no serial port.</source>
        <translation>没有串口。</translation>
    </message>
    <message>
        <source>List the serial ports</source>
        <translation>列出串口</translation>
    </message>
    <message>
        <source>Decode what passes on a serial line, and send nothing</source>
        <translation>解析串口线路上的数据，不发送任何内容</translation>
    </message>
    <message>
        <source>The controller&apos;s bus address (1)</source>
        <translation>控制器的总线地址（1）</translation>
    </message>
    <message>
        <source>Send the tunnel&apos;s two-byte fields high byte first</source>
        <translation>透传帧的双字节字段按高字节在前发送</translation>
    </message>
    <message>
        <source>The share of frames to lose, each way</source>
        <translation>每个方向丢弃的帧所占百分比</translation>
    </message>
    <message>
        <source>Chooses which frames are lost</source>
        <translation>决定丢弃哪些帧的随机种子</translation>
    </message>
    <message>
        <source>Be a simulated door controller, behind an FSU&apos;s tunnel or bare</source>
        <translation>模拟门禁控制器，经 FSU 透传或直连</translation>
    </message>
    <message>
        <source>Be a simulated line monitor</source>
        <translation>模拟线路监测装置</translation>
    </message>
    <message>
        <source>Stop listening to %1</source>
        <translation>停止监听 %1</translation>
    </message>
    <message>
        <source>The unit&apos;s data does not list this device.</source>
        <translation>FSU 的数据中没有这个设备。</translation>
    </message>
    <message>
        <source>Check the IDs.</source>
        <translation>请核对编号。</translation>
    </message>
    <message>
        <source>This switches the alarm off.</source>
        <translation>这会关闭该告警。</translation>
    </message>
    <message>
        <source>It is sent as typed, and its values are not checked.</source>
        <translation>按输入的原样发送，不检查其中的值。</translation>
    </message>
    <message>
        <source>Read them over once more.</source>
        <translation>请再核对一遍。</translation>
    </message>
    <message>
        <source>The device answered for another %1 than was asked for.</source>
        <translation>装置应答的 %1 与所查询的不同。</translation>
    </message>
    <message>
        <source>Nothing was taken from the reply. Ask again.</source>
        <translation>未采用这条应答。请重新查询。</translation>
    </message>
    <message>
        <source>The controller refused the record at position %2, so %1 older ones were not read.</source>
        <translation>控制器拒绝读取位置 %2 的记录，因此有 %1 条较早的记录未读出。</translation>
    </message>
    <message>
        <source>Read them again.</source>
        <translation>请重新读取。</translation>
    </message>
    <message>
        <source>Some bytes begin like a frame, but are too damaged to read.</source>
        <translation>有些字节的开头像一帧，但损坏严重，无法解析。</translation>
    </message>
    <message>
        <source>This replaces the unit&apos;s file of that name.</source>
        <translation>这将替换 FSU 上的同名文件。</translation>
    </message>
    <message>
        <source>%1 sent no heartbeat, so its clock and mode were not set.</source>
        <translation>%1 没有发送心跳，因此未设置其时钟和模式。</translation>
    </message>
    <message>
        <source>Points are written as &lt;Id=…/&gt;, with no element name, which is not XML.</source>
        <translation>监控点写成了没有元素名的 &lt;Id=…/&gt;，不是合法的 XML。</translation>
    </message>
    <message>
        <source>They were read, and are written back in the same form.</source>
        <translation>已按其含义读取，回写时沿用同一写法。</translation>
    </message>
    <message>
        <source>The Name, %1, and the Code, %2, do not belong together. It was read as %3.</source>
        <translation>Name（%1）与 Code（%2）不匹配，已按 %3 读取。</translation>
    </message>
    <message>
        <source>Firmware goes by the Code. Send the message to the vendor.</source>
        <translation>固件以 Code 为准。请将此报文发给厂家。</translation>
    </message>
    <message>
        <source>The reply is a %1, which is a request.</source>
        <translation>应答是 %1，而这是一条请求。</translation>
    </message>
    <message>
        <source>Some units answer so when a Code means something else to them. Check the Code and the dialect.</source>
        <translation>Code 含义不同时，有的 FSU 会这样应答。请核对 Code 和协议版本。</translation>
    </message>
    <message>
        <source>%1 has Result %2, a failure, and data as well.</source>
        <translation>%1 的 Result 为 %2（失败），却带有数据。</translation>
    </message>
    <message>
        <source>The data was used. Some units do this when the request lacks their FsuId.</source>
        <translation>数据已采用。请求缺少 FsuId 时，有的 FSU 会这样应答。</translation>
    </message>
    <message>
        <source>%1 claims success, and holds no values.</source>
        <translation>%1 返回成功，但没有任何数值。</translation>
    </message>
    <message>
        <source>The device may have none. Some units give points only when their IDs are listed, and drop unknown IDs.</source>
        <translation>该设备可能确实没有数据。有的 FSU 只在逐个列出 ID 时才返回监控点，并忽略未知的 ID。</translation>
    </message>
    <message>
        <source>%1 was not sent, since it would name no device. Some units restart their service on that.</source>
        <translation>%1 未指定任何设备，因此没有发送。有的 FSU 收到这种请求会重启服务。</translation>
    </message>
    <message>
        <source>The unit has listed no devices. Name them in the profile, or with --device.</source>
        <translation>FSU 没有列出设备。请在连接配置中或用 --device 指定。</translation>
    </message>
    <message>
        <source>A point has Type 6, which the specification lacks.</source>
        <translation>有监控点的 Type 为 6，规范中没有此类型。</translation>
    </message>
    <message>
        <source>Its value was read as text.</source>
        <translation>其值已按文本读取。</translation>
    </message>
    <message>
        <source>A sample of the past has no time that can be read, so it was left out.</source>
        <translation>一条历史数据的时间无法识别，已略过。</translation>
    </message>
    <message>
        <source>It is still in the message. Send that to the vendor.</source>
        <translation>它仍保留在报文中，请将报文发给厂家。</translation>
    </message>
    <message>
        <source>%1 has state 00 and no AlarmFlag, so it was taken as the end of its alarm.</source>
        <translation>%1 的状态为 00 且没有 AlarmFlag，已视为告警结束。</translation>
    </message>
    <message>
        <source>The specification does not say which state ends an alarm. Check it against the unit.</source>
        <translation>规范未说明哪个状态表示告警结束，请与 FSU 核对。</translation>
    </message>
    <message>
        <source>Our LOGIN_ACK told the unit to send its alarms to %1, this computer.</source>
        <translation>我们的 LOGIN_ACK 已通知 FSU 把告警发往 %1（本机）。</translation>
    </message>
    <message>
        <source>The real SC gets none until the unit has logged in to it again. This is on the hand-back list.</source>
        <translation>FSU 重新向正式 SC 注册之前，正式 SC 收不到告警。此项已列入交还清单。</translation>
    </message>
    <message>
        <source>The unit may report nothing until SET_IP tells it where. It reached us at %1.</source>
        <translation>收到 SET_IP 之前，FSU 可能不上报任何数据。它访问的本机地址是 %1。</translation>
    </message>
    <message>
        <source>SET_IP changes the unit, so it is sent only if you ask.</source>
        <translation>SET_IP 会改变 FSU，只在你要求时才发送。</translation>
    </message>
    <message>
        <source>Unit %1 has logged out.</source>
        <translation>FSU %1 已登出。</translation>
    </message>
    <message>
        <source>It may be restarting, or have been pointed at another SC.</source>
        <translation>它可能正在重启，或已改为指向其他 SC。</translation>
    </message>
    <message>
        <source>The unit will send its alarms to %1 only. Its present address cannot be read.</source>
        <translation>FSU 将只向 %1 发送告警，而它现在的上报地址无法读取。</translation>
    </message>
    <message>
        <source>Note the real SC&apos;s address first, to put it back afterwards.</source>
        <translation>请先记下正式 SC 的地址，以便事后恢复。</translation>
    </message>
    <message>
        <source>%1 would not be below %2.</source>
        <translation>%1 将不低于 %2。</translation>
    </message>
    <message>
        <source>Check all four limits.</source>
        <translation>请核对四个门限。</translation>
    </message>
    <message>
        <source>Samples read from the unit&apos;s history: %1. Devices asked: %2.</source>
        <translation>从 FSU 历史数据读到的采样：%1。查询的设备：%2。</translation>
    </message>
    <message>
        <source>%1 has no way to ask for past values.</source>
        <translation>%1 不支持查询历史数据。</translation>
    </message>
    <message>
        <source>A unit sends what it could not report once its link is back.</source>
        <translation>链路恢复后，FSU 会自行补报未能上报的数据。</translation>
    </message>
    <message>
        <source>Message number</source>
        <translation>报文代码</translation>
    </message>
    <message>
        <source>no rights</source>
        <translation>无权限</translation>
    </message>
    <message>
        <source>may read</source>
        <translation>可读</translation>
    </message>
    <message>
        <source>may read and write</source>
        <translation>可读写</translation>
    </message>
    <message>
        <source>Address to report to</source>
        <translation>上报地址</translation>
    </message>
    <message>
        <source>Device code</source>
        <translation>设备编码</translation>
    </message>
    <message>
        <source>Unit code</source>
        <translation>FSU 编码</translation>
    </message>
    <message>
        <source>Mobile network</source>
        <translation>移动网络制式</translation>
    </message>
    <message>
        <source>Network that it is locked to</source>
        <translation>锁定的网络制式</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>运营商</translation>
    </message>
    <message>
        <source>Modem&apos;s brand</source>
        <translation>上网模块厂商</translation>
    </message>
    <message>
        <source>Modem&apos;s model</source>
        <translation>上网模块型号</translation>
    </message>
    <message>
        <source>Registration mode</source>
        <translation>注册模式</translation>
    </message>
    <message>
        <source>Class of unit</source>
        <translation>FSU 应用类型</translation>
    </message>
    <message>
        <source>Dictionary version</source>
        <translation>字典版本</translation>
    </message>
    <message>
        <source>IPSec user</source>
        <translation>IPSec 用户名</translation>
    </message>
    <message>
        <source>IPSec password</source>
        <translation>IPSec 密码</translation>
    </message>
    <message>
        <source>IPSec server</source>
        <translation>IPSec 服务器</translation>
    </message>
    <message>
        <source>China Tower</source>
        <translation>中国铁塔</translation>
    </message>
    <message>
        <source>Device&apos;s asset code</source>
        <translation>设备资管编码</translation>
    </message>
    <message>
        <source>Unit&apos;s asset code</source>
        <translation>SU 资管编码</translation>
    </message>
    <message>
        <source>Reported at</source>
        <translation>上报时间</translation>
    </message>
    <message>
        <source>Date of manufacture</source>
        <translation>生产日期</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>High limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Very high limit</source>
        <translation>过高上限</translation>
    </message>
    <message>
        <source>Low limit</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>Very low limit</source>
        <translation>过低下限</translation>
    </message>
    <message>
        <source>Deadband: the change that is reported</source>
        <translation>变化阈值：达到此变化量即上报</translation>
    </message>
    <message>
        <source>Reporting interval (min)</source>
        <translation>定时上送周期（分钟）</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>经度</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>纬度</translation>
    </message>
    <message>
        <source>Hardware version</source>
        <translation>硬件版本</translation>
    </message>
    <message>
        <source>Configured at</source>
        <translation>配置时间</translation>
    </message>
    <message>
        <source>China Unicom</source>
        <translation>中国联通</translation>
    </message>
    <message>
        <source>Cannot serve FTP on %1: %2</source>
        <translation>无法在 %1 上提供 FTP 服务：%2</translation>
    </message>
    <message>
        <source>Point %1 has a wrong &quot;%2&quot;.</source>
        <translation>监控点 %1 的“%2”有误。</translation>
    </message>
    <message>
        <source>Device %1 of the site has no &quot;id&quot; in quotes.</source>
        <translation>站点的第 %1 个设备缺少带引号的“id”。</translation>
    </message>
    <message>
        <source>The site has no devices.</source>
        <translation>站点中没有设备。</translation>
    </message>
    <message>
        <source>Active list</source>
        <translation>活动告警列表</translation>
    </message>
    <message>
        <source>Our LOGIN_ACK set its SCIP to %1, which holds until it logs in to the real SC.</source>
        <translation>我们的 LOGIN_ACK 已把它的 SCIP 设为 %1，直到它向正式 SC 注册为止。</translation>
    </message>
    <message>
        <source>SET_IP told it to report to %1. Unless that is the real SC&apos;s collector, send it again with that address.</source>
        <translation>SET_IP 已通知它向 %1 上报。如果这不是正式 SC 的采集机，请用正式地址再发送一次。</translation>
    </message>
    <message>
        <source>To a %1 unit, our answer to its LOGIN gives this computer as its SCIP, and it then sends its alarms here. That needs no unlocking.</source>
        <translation>对%1的 FSU，我们应答 LOGIN 时会把本机作为 SCIP，此后它的告警会发到这里。这一步无需解锁。</translation>
    </message>
    <message>
        <source>SLLimit</source>
        <translation>过低下限</translation>
    </message>
    <message>
        <source>LLimit</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>HLimit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>SHLimit</source>
        <translation>过高上限</translation>
    </message>
    <message>
        <source>Deadband</source>
        <translation>变化阈值</translation>
    </message>
    <message>
        <source>IntervalTime</source>
        <translation>定时上送周期</translation>
    </message>
    <message>
        <source>In %1, a control has no value: each action is a point of its own. Leave the value out.</source>
        <translation>%1的遥控不带数值，每个动作各是一个监控点。请不要填写数值。</translation>
    </message>
    <message>
        <source>The column Threshold (门限值) is refused: in %1 that name means the deadband for change reports, not an alarm limit. Head it HLimit, SHLimit, LLimit, SLLimit or Deadband.</source>
        <translation>不接受 Threshold（门限值）列：在%1规范中它是变化上报的阈值，不是告警门限。请把表头改为 HLimit、SHLimit、LLimit、SLLimit 或 Deadband。</translation>
    </message>
    <message>
        <source>%1 has no %2. Its columns are: %3.</source>
        <translation>%1没有 %2。可用的列为：%3。</translation>
    </message>
    <message>
        <source>SET_IP. The unit may report nothing until it has had one. The old address cannot be read.</source>
        <translation>SET_IP。收到它之前，FSU 可能不上报任何数据。原地址无法读取。</translation>
    </message>
    <message>
        <source>On the unit&apos;s label or web page</source>
        <translation>见 FSU 的标签或网页</translation>
    </message>
    <message>
        <source>The unit&apos;s stored values for this time are fetched, and the samples that the session lacks are added to it.</source>
        <translation>读取 FSU 在这段时间保存的数据，并把会话中缺少的采样补入。</translation>
    </message>
    <message>
        <source>Control: %1</source>
        <translation>遥控：%1</translation>
    </message>
    <message>
        <source>Send SET_IP…</source>
        <translation>发送 SET_IP…</translation>
    </message>
    <message>
        <source>Tell the unit where to report (SET_IP)</source>
        <translation>通知 FSU 上报地址（SET_IP）</translation>
    </message>
    <message>
        <source>Fetch the unit&apos;s stored values for a time range into a session</source>
        <translation>把 FSU 在某时间段保存的数据补入会话</translation>
    </message>
    <message>
        <source>SET_IP changes the unit, so it needs --write.</source>
        <translation>SET_IP 会改变 FSU，需要加 --write。</translation>
    </message>
    <message>
        <source>There is no password, so a LOGIN that has one will be refused. Set FSUSCOPE_PASSWORD, or use --accept-any.</source>
        <translation>未提供密码，带密码的 LOGIN 将被拒绝。请设置 FSUSCOPE_PASSWORD，或使用 --accept-any。</translation>
    </message>
    <message>
        <source>After each LOGIN, send SET_IP with the address that the unit reached</source>
        <translation>每次 LOGIN 后发送 SET_IP，地址为 FSU 所访问的本机地址</translation>
    </message>
    <message>
        <source>If the unit reports nothing, listen with --set-ip --write, or run set-ip %1.</source>
        <translation>如果 FSU 不上报，请用 --set-ip --write 监听，或运行 set-ip %1。</translation>
    </message>
    <message>
        <source>The port for SFTP or FTP; by default, any free one</source>
        <translation>SFTP 或 FTP 端口；默认任选一个空闲端口</translation>
    </message>
    <message>
        <source>Report nothing until SET_IP has come</source>
        <translation>收到 SET_IP 之前不上报</translation>
    </message>
    <message>
        <source>Write checks</source>
        <translation>写入检查</translation>
    </message>
    <message>
        <source>File service</source>
        <translation>文件服务</translation>
    </message>
    <message>
        <source>Watching for %1</source>
        <translation>持续观察 %1</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>Attention</source>
        <translation>注意</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>不通过</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>未检查</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>……另有 %1 项</translation>
    </message>
    <message>
        <source>%1 passed, %2 need attention, %3 failed, %4 not checked</source>
        <translation>通过 %1 项，注意 %2 项，不通过 %3 项，未检查 %4 项</translation>
    </message>
    <message>
        <source>Reports come only while we are the unit&apos;s SC.</source>
        <translation>只有本机作为 SC 时才能收到上报。</translation>
    </message>
    <message>
        <source>No alarm came while we listened. A walk test raises some.</source>
        <translation>监听期间没有告警。对点时会产生告警。</translation>
    </message>
    <message>
        <source>Alarms that still stand: %1.</source>
        <translation>仍有 %1 条活动告警。</translation>
    </message>
    <message>
        <source>No alarm stands.</source>
        <translation>没有活动告警。</translation>
    </message>
    <message>
        <source>This needs %1 of watching.</source>
        <translation>需要持续观察 %1。</translation>
    </message>
    <message>
        <source>Alarms that began five times in five minutes: %1.</source>
        <translation>有 %1 种告警在五分钟内产生了五次。</translation>
    </message>
    <message>
        <source>No alarm began five times in five minutes.</source>
        <translation>没有告警在五分钟内产生五次。</translation>
    </message>
    <message>
        <source>Reports that came more than 30 s late: %1.</source>
        <translation>有 %1 次上报延迟超过 30 秒。</translation>
    </message>
    <message>
        <source>The slowest report took %1.</source>
        <translation>最慢的一次上报用时 %1。</translation>
    </message>
    <message>
        <source>Every end followed its beginning.</source>
        <translation>每条告警结束之前都有开始。</translation>
    </message>
    <message>
        <source>Alarms that the unit had and never reported: %1.</source>
        <translation>有 %1 条告警已产生却未上报。</translation>
    </message>
    <message>
        <source>Every alarm that we saw was reported.</source>
        <translation>观察到的告警都已上报。</translation>
    </message>
    <message>
        <source>Check the alarm&apos;s level and masking in the unit, and its link to the SC.</source>
        <translation>检查 FSU 中该告警的级别和屏蔽设置，以及它与 SC 的链路。</translation>
    </message>
    <message>
        <source>No alarms standing</source>
        <translation>无活动告警</translation>
    </message>
    <message>
        <source>Clear the cause, or correct the threshold or the contact&apos;s polarity.</source>
        <translation>排除告警原因，或修正门限、干接点极性。</translation>
    </message>
    <message>
        <source>Alarms do not flap</source>
        <translation>告警不抖动</translation>
    </message>
    <message>
        <source>An alarm that comes and goes floods the centre.</source>
        <translation>反复产生和消除的告警会淹没监控中心。</translation>
    </message>
    <message>
        <source>Tighten the contact, or give the threshold a delay or a dead band.</source>
        <translation>紧固接点，或为门限设置延时、回差。</translation>
    </message>
    <message>
        <source>Alarms come promptly</source>
        <translation>告警及时上报</translation>
    </message>
    <message>
        <source>The centre should know within 30 s.</source>
        <translation>监控中心应在 30 秒内得知告警。</translation>
    </message>
    <message>
        <source>Check the link, and the alarm&apos;s delay in the unit.</source>
        <translation>检查链路，以及 FSU 中该告警的延时设置。</translation>
    </message>
    <message>
        <source>Alarms begin before they end</source>
        <translation>告警有始有终</translation>
    </message>
    <message>
        <source>Alarms are reported</source>
        <translation>告警无漏报</translation>
    </message>
    <message>
        <source>The file service is looked at only in a live run.</source>
        <translation>只有在线验收时才检查文件服务。</translation>
    </message>
    <message>
        <source>Logged in to %1.</source>
        <translation>已登录 %1。</translation>
    </message>
    <message>
        <source>This dialect specifies no folders.</source>
        <translation>此协议没有规定目录。</translation>
    </message>
    <message>
        <source>The file service could not be read.</source>
        <translation>无法读取文件服务。</translation>
    </message>
    <message>
        <source>Missing folders: %1.</source>
        <translation>缺少 %1 个目录。</translation>
    </message>
    <message>
        <source>All six folders are there.</source>
        <translation>六个目录齐全。</translation>
    </message>
    <message>
        <source>The folders are empty.</source>
        <translation>目录都是空的。</translation>
    </message>
    <message>
        <source>Names that are not as specified: %1.</source>
        <translation>有 %1 个名称不符合规范。</translation>
    </message>
    <message>
        <source>All %1 names are as specified.</source>
        <translation>%1 个名称都符合规范。</translation>
    </message>
    <message>
        <source>There is no Config/devices_%1.xml.</source>
        <translation>没有 Config/devices_%1.xml。</translation>
    </message>
    <message>
        <source>The device configuration was not read.</source>
        <translation>未读到设备配置。</translation>
    </message>
    <message>
        <source>%1 %2: %3 in the file, %4 in the unit</source>
        <translation>%1 %2：文件中为 %3，FSU 中为 %4</translation>
    </message>
    <message>
        <source>Differences between the file and the unit: %1.</source>
        <translation>文件与 FSU 有 %1 处不一致。</translation>
    </message>
    <message>
        <source>There is no performance file.</source>
        <translation>没有性能文件。</translation>
    </message>
    <message>
        <source>The newest of %1 performance files is from %2.</source>
        <translation>共 %1 个性能文件，最新的生成于 %2。</translation>
    </message>
    <message>
        <source>The SC looks for these exact names. Ask the unit&apos;s maker to correct them.</source>
        <translation>SC 按这些名称查找文件。请 FSU 厂家修正。</translation>
    </message>
    <message>
        <source>File service login</source>
        <translation>文件服务登录</translation>
    </message>
    <message>
        <source>Connect on the Files page, which can change the address, the account and the algorithms.</source>
        <translation>到“文件”页连接，可在那里修改地址、账号和算法。</translation>
    </message>
    <message>
        <source>File service folders</source>
        <translation>文件服务目录</translation>
    </message>
    <message>
        <source>File names</source>
        <translation>文件命名</translation>
    </message>
    <message>
        <source>Configuration file matches</source>
        <translation>配置文件一致</translation>
    </message>
    <message>
        <source>Have the unit write the file again. A restart usually does it.</source>
        <translation>让 FSU 重新生成该文件，通常重启即可。</translation>
    </message>
    <message>
        <source>Performance files are written</source>
        <translation>性能文件持续生成</translation>
    </message>
    <message>
        <source>Check the storage rules, and the unit&apos;s free space. There should be a file from the last day.</source>
        <translation>检查存储规则和 FSU 的剩余空间。最近一天内应有文件生成。</translation>
    </message>
    <message>
        <source>No message from the unit was seen.</source>
        <translation>没有收到 FSU 的任何报文。</translation>
    </message>
    <message>
        <source>No LOGIN was seen. It comes only while we are the unit&apos;s SC.</source>
        <translation>没有收到 LOGIN。只有本机作为 SC 时才会收到。</translation>
    </message>
    <message>
        <source>The unit logged in with the right password.</source>
        <translation>FSU 已用正确的密码注册。</translation>
    </message>
    <message>
        <source>Its password was not checked against the right one.</source>
        <translation>未核对它的密码。</translation>
    </message>
    <message>
        <source>This dialect has no choice of hash.</source>
        <translation>此协议不能选择散列算法。</translation>
    </message>
    <message>
        <source>The password is hashed with SHA-256 or SM3.</source>
        <translation>密码使用 SHA-256 或 SM3 散列。</translation>
    </message>
    <message>
        <source>This dialect has no token.</source>
        <translation>此协议没有 Token。</translation>
    </message>
    <message>
        <source>%1 tokens were right.</source>
        <translation>%1 个 Token 均正确。</translation>
    </message>
    <message>
        <source>Tokens cannot be checked without the unit&apos;s password.</source>
        <translation>没有 FSU 的密码，无法校验 Token。</translation>
    </message>
    <message>
        <source>This dialect has no such request.</source>
        <translation>此协议没有这种请求。</translation>
    </message>
    <message>
        <source>%1 was not sent.</source>
        <translation>未发送 %1。</translation>
    </message>
    <message>
        <source>%1: %2 of %3 answered.</source>
        <translation>%1：%3 次请求，%2 次成功应答。</translation>
    </message>
    <message>
        <source>%1 messages were as specified.</source>
        <translation>%1 条报文均符合规范。</translation>
    </message>
    <message>
        <source>All text was UTF-8.</source>
        <translation>文本均为 UTF-8。</translation>
    </message>
    <message>
        <source>No reply could be timed.</source>
        <translation>没有可计时的应答。</translation>
    </message>
    <message>
        <source>The slowest reply, %1, took %2 ms.</source>
        <translation>最慢的应答是 %1，用时 %2 ms。</translation>
    </message>
    <message>
        <source>The largest message, %1, had %2.</source>
        <translation>最大的报文是 %1，大小 %2。</translation>
    </message>
    <message>
        <source>No message had more than 1,000 items.</source>
        <translation>没有报文超过 1000 项。</translation>
    </message>
    <message>
        <source>This dialect has no keep-alive report.</source>
        <translation>此协议没有保活上报。</translation>
    </message>
    <message>
        <source>The longest time without a data report was %1.</source>
        <translation>两次数据上报最长间隔 %1。</translation>
    </message>
    <message>
        <source>The unit logged in %1 times.</source>
        <translation>FSU 注册了 %1 次。</translation>
    </message>
    <message>
        <source>No connection failed.</source>
        <translation>连接均正常。</translation>
    </message>
    <message>
        <source>The SC relies on every read that the specification defines.</source>
        <translation>规范定义的每种读取 SC 都会用到。</translation>
    </message>
    <message>
        <source>Open the message for the unit&apos;s reason. If the firmware lacks the request, ask its maker for an update.</source>
        <translation>打开报文查看 FSU 给出的原因。若固件不支持该请求，请厂家升级。</translation>
    </message>
    <message>
        <source>Ask the unit&apos;s maker to split long messages, or have the SC ask for one device at a time.</source>
        <translation>请 FSU 厂家拆分过长的报文，或让 SC 逐个设备读取。</translation>
    </message>
    <message>
        <source>Login</source>
        <translation>注册</translation>
    </message>
    <message>
        <source>Set the unit to SHA-256 or SM3, if its firmware has them.</source>
        <translation>若固件支持，将 FSU 设为 SHA-256 或 SM3。</translation>
    </message>
    <message>
        <source>Message tokens</source>
        <translation>报文 Token</translation>
    </message>
    <message>
        <source>Check the password in the unit. If it is right, show the message to the unit&apos;s maker.</source>
        <translation>核对 FSU 中的密码。若密码无误，请将报文提供给厂家。</translation>
    </message>
    <message>
        <source>Reading live values</source>
        <translation>读取实时数据</translation>
    </message>
    <message>
        <source>Reading controls and set values</source>
        <translation>读取遥控和遥调</translation>
    </message>
    <message>
        <source>Reading thresholds</source>
        <translation>读取门限</translation>
    </message>
    <message>
        <source>Reading storage rules</source>
        <translation>读取存储规则</translation>
    </message>
    <message>
        <source>Reading the device configuration</source>
        <translation>读取设备配置</translation>
    </message>
    <message>
        <source>Reading the unit&apos;s status</source>
        <translation>读取 FSU 状态</translation>
    </message>
    <message>
        <source>Reading the registration</source>
        <translation>读取注册信息</translation>
    </message>
    <message>
        <source>Reading the file account</source>
        <translation>读取文件账号</translation>
    </message>
    <message>
        <source>Reading active alarms</source>
        <translation>读取活动告警</translation>
    </message>
    <message>
        <source>Reading history</source>
        <translation>读取历史数据</translation>
    </message>
    <message>
        <source>Messages well-formed</source>
        <translation>报文格式正确</translation>
    </message>
    <message>
        <source>An SC may refuse what departs from the specification.</source>
        <translation>不符合规范的报文可能被 SC 拒收。</translation>
    </message>
    <message>
        <source>Show the message and its findings to the unit&apos;s maker.</source>
        <translation>请将报文及发现的问题提供给 FSU 厂家。</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <translation>文本编码</translation>
    </message>
    <message>
        <source>Set the unit to UTF-8, or its names will be garbled at the SC.</source>
        <translation>将 FSU 设为 UTF-8，否则名称在 SC 上会显示为乱码。</translation>
    </message>
    <message>
        <source>Replies within 10 s</source>
        <translation>10 秒内应答</translation>
    </message>
    <message>
        <source>Check the link and the unit&apos;s load.</source>
        <translation>检查链路和 FSU 的负载。</translation>
    </message>
    <message>
        <source>Messages within 1 MB</source>
        <translation>报文不超过 1 MB</translation>
    </message>
    <message>
        <source>Messages within 1,000 items</source>
        <translation>报文不超过 1000 项</translation>
    </message>
    <message>
        <source>Keep-alive reports</source>
        <translation>保活上报</translation>
    </message>
    <message>
        <source>Turn on the unit&apos;s data reports, or the SC will take it to be offline.</source>
        <translation>开启 FSU 的数据上报，否则 SC 会判定它离线。</translation>
    </message>
    <message>
        <source>A steady link</source>
        <translation>链路稳定</translation>
    </message>
    <message>
        <source>Alarms are late or lost while the link is down.</source>
        <translation>链路中断期间，告警会延迟或丢失。</translation>
    </message>
    <message>
        <source>Check the cable, the radio signal and the unit&apos;s power.</source>
        <translation>检查网线、无线信号和 FSU 的供电。</translation>
    </message>
    <message>
        <source>No values were read.</source>
        <translation>未读到数值。</translation>
    </message>
    <message>
        <source>The configuration lists no measured points.</source>
        <translation>配置中没有测量点。</translation>
    </message>
    <message>
        <source>Configured points that give no value: %1.</source>
        <translation>有 %1 个已配置的监控点没有数值。</translation>
    </message>
    <message>
        <source>All %1 configured points give a value.</source>
        <translation>%1 个已配置的监控点都有数值。</translation>
    </message>
    <message>
        <source>Points that give a value and are not configured: %1.</source>
        <translation>有 %1 个监控点有数值但未配置。</translation>
    </message>
    <message>
        <source>Every point that gives a value is configured.</source>
        <translation>有数值的监控点都已配置。</translation>
    </message>
    <message>
        <source>The unit did not list its devices.</source>
        <translation>FSU 没有列出设备。</translation>
    </message>
    <message>
        <source>Devices that give no value: %1.</source>
        <translation>有 %1 台设备没有数值。</translation>
    </message>
    <message>
        <source>All %1 devices give values.</source>
        <translation>%1 台设备都有数值。</translation>
    </message>
    <message>
        <source>Points with no valid value: %1.</source>
        <translation>有 %1 个监控点没有有效值。</translation>
    </message>
    <message>
        <source>All %1 values are valid.</source>
        <translation>%1 个数值都有效。</translation>
    </message>
    <message>
        <source>No value came with a time stamp that can be compared with ours.</source>
        <translation>没有可与本机时间比较的采样时间。</translation>
    </message>
    <message>
        <source>Values sampled more than 10 minutes before they came: %1.</source>
        <translation>有 %1 个数值的采样时间早于收到时间 10 分钟以上。</translation>
    </message>
    <message>
        <source>All values were sampled within 10 minutes.</source>
        <translation>所有数值都是 10 分钟内采样的。</translation>
    </message>
    <message>
        <source>Values that have not moved for 5 minutes: %1.</source>
        <translation>有 %1 个数值 5 分钟没有变化。</translation>
    </message>
    <message>
        <source>All %1 main measurements move.</source>
        <translation>%1 个主要遥测量都有变化。</translation>
    </message>
    <message>
        <source>No value with a known range was read.</source>
        <translation>未读到已知合理范围的数值。</translation>
    </message>
    <message>
        <source>Values outside their plausible range: %1.</source>
        <translation>有 %1 个数值超出合理范围。</translation>
    </message>
    <message>
        <source>All %1 values with a known range lie within it.</source>
        <translation>已知范围的 %1 个数值都在合理范围内。</translation>
    </message>
    <message>
        <source>%1: %2 cells add up to %3 V, and the string reads %4 V</source>
        <translation>%1：%2 节单体之和为 %3 V，组电压为 %4 V</translation>
    </message>
    <message>
        <source>No battery gives both its cells&apos; voltages and its own.</source>
        <translation>没有同时提供单体电压和组电压的电池组。</translation>
    </message>
    <message>
        <source>Strings whose cells do not add up: %1.</source>
        <translation>有 %1 组电池的单体之和与组电压不符。</translation>
    </message>
    <message>
        <source>The cells add up to their string&apos;s voltage, within 2 %.</source>
        <translation>单体之和与组电压相差不超过 2%。</translation>
    </message>
    <message>
        <source>No battery gives its cells&apos; voltages.</source>
        <translation>没有提供单体电压的电池组。</translation>
    </message>
    <message>
        <source>Cells more than 5 % from their string&apos;s median: %1.</source>
        <translation>有 %1 节单体偏离本组中位数 5% 以上。</translation>
    </message>
    <message>
        <source>Every cell is within 5 % of its string&apos;s median.</source>
        <translation>各单体与本组中位数相差不超过 5%。</translation>
    </message>
    <message>
        <source>The SC builds its picture of the site from the configuration.</source>
        <translation>SC 依据配置建立站点模型。</translation>
    </message>
    <message>
        <source>Check the sensor, its wiring and its bus address.</source>
        <translation>检查传感器、接线和总线地址。</translation>
    </message>
    <message>
        <source>Measure the cells with a meter. Check the sense leads, and the number of cells in the configuration.</source>
        <translation>用万用表实测单体。检查采样线，以及配置中的单体节数。</translation>
    </message>
    <message>
        <source>Configured points give values</source>
        <translation>已配置的监控点有数值</translation>
    </message>
    <message>
        <source>Connect what is missing, or take it out of the configuration.</source>
        <translation>接好缺失的部分，或从配置中删除。</translation>
    </message>
    <message>
        <source>Reported points are configured</source>
        <translation>上报的监控点已配置</translation>
    </message>
    <message>
        <source>Add them to their devices&apos; configuration.</source>
        <translation>将它们加入所属设备的配置。</translation>
    </message>
    <message>
        <source>Every device gives values</source>
        <translation>每台设备都有数值</translation>
    </message>
    <message>
        <source>Values valid</source>
        <translation>数值有效</translation>
    </message>
    <message>
        <source>An invalid value means that the unit cannot read its source.</source>
        <translation>数值无效说明 FSU 读不到数据源。</translation>
    </message>
    <message>
        <source>Values fresh</source>
        <translation>数值及时刷新</translation>
    </message>
    <message>
        <source>An old value hides what is happening now.</source>
        <translation>过时的数值会掩盖当前状况。</translation>
    </message>
    <message>
        <source>Values move</source>
        <translation>数值有变化</translation>
    </message>
    <message>
        <source>A real temperature, voltage or current drifts in its last digit.</source>
        <translation>真实的温度、电压和电流，末位总会有波动。</translation>
    </message>
    <message>
        <source>Warm or load the sensor, and see whether its value follows.</source>
        <translation>给传感器加温或加负载，看数值是否跟随变化。</translation>
    </message>
    <message>
        <source>Values plausible</source>
        <translation>数值合理</translation>
    </message>
    <message>
        <source>The signal dictionary gives each value&apos;s range.</source>
        <translation>信号字典给出了各数值的合理范围。</translation>
    </message>
    <message>
        <source>Check the sensor, and the point&apos;s scale factor in the unit.</source>
        <translation>检查传感器，以及 FSU 中该监控点的系数。</translation>
    </message>
    <message>
        <source>Cells add up to the string</source>
        <translation>单体之和等于组电压</translation>
    </message>
    <message>
        <source>Cells in series add up to their string&apos;s voltage.</source>
        <translation>串联单体的电压之和应等于组电压。</translation>
    </message>
    <message>
        <source>Cells alike</source>
        <translation>单体电压均衡</translation>
    </message>
    <message>
        <source>A cell far from the others is failing, or badly wired.</source>
        <translation>明显偏离的单体可能已劣化，或接线有误。</translation>
    </message>
    <message>
        <source>No thresholds were read.</source>
        <translation>未读到门限。</translation>
    </message>
    <message>
        <source>The unit has no thresholds at all.</source>
        <translation>FSU 没有设置任何门限。</translation>
    </message>
    <message>
        <source>No alarm of this unit is known to need a threshold.</source>
        <translation>此 FSU 没有已知需要门限的告警。</translation>
    </message>
    <message>
        <source>All %1 alarms on measured values have a threshold.</source>
        <translation>%1 个遥测量告警都设有门限。</translation>
    </message>
    <message>
        <source>%1 (%2) is not above %3 (%4)</source>
        <translation>%1（%2）不高于 %3（%4）</translation>
    </message>
    <message>
        <source>No value has both a high and a low limit.</source>
        <translation>没有同时设有上下限的数值。</translation>
    </message>
    <message>
        <source>High limits that are not above their low ones: %1.</source>
        <translation>有 %1 个上限不高于下限。</translation>
    </message>
    <message>
        <source>Every high limit is above its low one.</source>
        <translation>各上限都高于下限。</translation>
    </message>
    <message>
        <source>Thresholds outside their plausible range: %1.</source>
        <translation>有 %1 个门限超出合理范围。</translation>
    </message>
    <message>
        <source>No template was given.</source>
        <translation>未指定模板。</translation>
    </message>
    <message>
        <source>The template has rows that cannot be used.</source>
        <translation>模板中有无法使用的行。</translation>
    </message>
    <message>
        <source>%1: not in the unit</source>
        <translation>%1：FSU 中没有</translation>
    </message>
    <message>
        <source>%1 %2: %3, and the template has %4</source>
        <translation>%1 %2：现为 %3，模板为 %4</translation>
    </message>
    <message>
        <source>No row of the template fits this unit.</source>
        <translation>模板中没有适用于此 FSU 的行。</translation>
    </message>
    <message>
        <source>Settings that differ from the template: %1.</source>
        <translation>有 %1 项设置与模板不同。</translation>
    </message>
    <message>
        <source>All %1 settings are as in the template.</source>
        <translation>%1 项设置都与模板一致。</translation>
    </message>
    <message>
        <source>Correct them on the Configure page, or apply the operator&apos;s table.</source>
        <translation>在“配置”页修正，或导入运营商的门限表。</translation>
    </message>
    <message>
        <source>Thresholds set</source>
        <translation>门限已设置</translation>
    </message>
    <message>
        <source>High limits above low ones</source>
        <translation>上限高于下限</translation>
    </message>
    <message>
        <source>With its limits crossed, a value is always in alarm.</source>
        <translation>上下限颠倒时，数值会一直告警。</translation>
    </message>
    <message>
        <source>Thresholds plausible</source>
        <translation>门限合理</translation>
    </message>
    <message>
        <source>Thresholds as in the template</source>
        <translation>门限与模板一致</translation>
    </message>
    <message>
        <source>The operator&apos;s table says what each threshold should be.</source>
        <translation>各门限应以运营商的门限表为准。</translation>
    </message>
    <message>
        <source>The unit sends no Date header or report time. Only setting its clock would show it.</source>
        <translation>FSU 不发送 Date 头或上报时间，只有校时才能得知它的时钟。</translation>
    </message>
    <message>
        <source>The clock is off by %1 whole hours, which is a time-zone error.</source>
        <translation>时钟恰好相差 %1 小时，是时区设置错误。</translation>
    </message>
    <message>
        <source>Its time stamps are %1 h ahead: a time-zone error.</source>
        <translation>时间戳快 %1 小时：时区设置错误。</translation>
    </message>
    <message>
        <source>Its time stamps are %1 h behind: a time-zone error.</source>
        <translation>时间戳慢 %1 小时：时区设置错误。</translation>
    </message>
    <message>
        <source>The unit did not report it.</source>
        <translation>FSU 未提供此项。</translation>
    </message>
    <message>
        <source>No such ID was seen.</source>
        <translation>未见到此类 ID。</translation>
    </message>
    <message>
        <source>IDs that are not in the operator&apos;s form: %1.</source>
        <translation>有 %1 个 ID 不符合运营商的编码格式。</translation>
    </message>
    <message>
        <source>IDs checked: %1.</source>
        <translation>已检查 %1 个 ID。</translation>
    </message>
    <message>
        <source>IDs that come twice in one message: %1.</source>
        <translation>有 %1 个 ID 在同一报文中重复出现。</translation>
    </message>
    <message>
        <source>No device or point comes twice.</source>
        <translation>没有重复的设备或监控点。</translation>
    </message>
    <message>
        <source>Above 80 % there is little room for an alarm storm; above 90 %, none.</source>
        <translation>超过 80% 难以应对告警风暴，超过 90% 则没有余量。</translation>
    </message>
    <message>
        <source>Restart the unit, and look again. If it stays high, tell its maker.</source>
        <translation>重启 FSU 后再看。若仍然偏高，请联系厂家。</translation>
    </message>
    <message>
        <source>The SC files data by the operator&apos;s coding rules.</source>
        <translation>SC 按运营商的编码规则归档数据。</translation>
    </message>
    <message>
        <source>Compare them with the operator&apos;s list, and correct them in the unit.</source>
        <translation>对照运营商的编码表，在 FSU 中修正。</translation>
    </message>
    <message>
        <source>Clock within 10 s</source>
        <translation>时钟偏差不超过 10 秒</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>Alarms and values are filed under the unit&apos;s own time stamps.</source>
        <translation>告警和数值按 FSU 自己的时间戳归档。</translation>
    </message>
    <message>
        <source>CPU load</source>
        <translation>CPU 使用率</translation>
    </message>
    <message>
        <source>Memory use</source>
        <translation>内存使用率</translation>
    </message>
    <message>
        <source>Disk use</source>
        <translation>磁盘使用率</translation>
    </message>
    <message>
        <source>Delete old pictures and logs, and check that the unit clears them itself.</source>
        <translation>删除旧图片和日志，并确认 FSU 会自动清理。</translation>
    </message>
    <message>
        <source>Form of the unit&apos;s ID</source>
        <translation>FSU ID 格式</translation>
    </message>
    <message>
        <source>Form of device IDs</source>
        <translation>设备 ID 格式</translation>
    </message>
    <message>
        <source>Form of signal IDs</source>
        <translation>监控点 ID 格式</translation>
    </message>
    <message>
        <source>No duplicate IDs</source>
        <translation>ID 不重复</translation>
    </message>
    <message>
        <source>Give each its own ID or sequence number.</source>
        <translation>为每一项分配各自的 ID 或顺序号。</translation>
    </message>
    <message>
        <source>The write lock was closed.</source>
        <translation>写入未解锁。</translation>
    </message>
    <message>
        <source>No upper limit on temperature or humidity is safe to try.</source>
        <translation>没有可安全试写的温度或湿度上限。</translation>
    </message>
    <message>
        <source>The run was cancelled.</source>
        <translation>验收已取消。</translation>
    </message>
    <message>
        <source>The threshold could not be changed.</source>
        <translation>未能修改门限。</translation>
    </message>
    <message>
        <source>This check writes to the unit, and was not asked for.</source>
        <translation>此项会写入 FSU，本次未选择。</translation>
    </message>
    <message>
        <source>%1 may NOT be back at %2. Restore it.</source>
        <translation>%1 可能尚未恢复为 %2，请恢复。</translation>
    </message>
    <message>
        <source>%1 was changed, read back, and restored to %2.</source>
        <translation>%1 已修改、回读，并恢复为 %2。</translation>
    </message>
    <message>
        <source>%1 was set below the reading, and no alarm came.</source>
        <translation>%1 已设到当前值以下，但没有产生告警。</translation>
    </message>
    <message>
        <source>%1 was reported after %2 s.</source>
        <translation>%1 在 %2 秒后上报。</translation>
    </message>
    <message>
        <source>%1 showed after %2 s, and was never reported.</source>
        <translation>%1 在 %2 秒后出现，但始终没有上报。</translation>
    </message>
    <message>
        <source>%1 showed after %2 s; reporting not tested.</source>
        <translation>%1 在 %2 秒后出现；未测试上报。</translation>
    </message>
    <message>
        <source>A threshold can be set</source>
        <translation>门限可写入</translation>
    </message>
    <message>
        <source>Look at the journal on the Configure page, and check the threshold there.</source>
        <translation>查看“配置”页的操作记录，并核对该门限。</translation>
    </message>
    <message>
        <source>A threshold raises its alarm</source>
        <translation>越限可产生告警</translation>
    </message>
    <message>
        <source>Not compared, because only one side has read it: %1</source>
        <translation>只有一方读取过，未作比较：%1</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>固件</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>原值</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前值</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>已删除</translation>
    </message>
    <message>
        <source>TLS</source>
        <translation>TLS</translation>
    </message>
    <message>
        <source>HTTP</source>
        <translation>HTTP</translation>
    </message>
    <message>
        <source>Dialect and namespace</source>
        <translation>协议与命名空间</translation>
    </message>
    <message>
        <source>FSUID</source>
        <translation>FSUID</translation>
    </message>
    <message>
        <source>User name and password hash</source>
        <translation>用户名与密码散列</translation>
    </message>
    <message>
        <source>Token form</source>
        <translation>Token 形式</translation>
    </message>
    <message>
        <source>Nothing has reached us on port %1.</source>
        <translation>端口 %1 没有收到任何请求。</translation>
    </message>
    <message>
        <source>The unit calls us</source>
        <translation>FSU 连接本机</translation>
    </message>
    <message>
        <source>Set the unit&apos;s SC address and port to this computer&apos;s, and let the port through the firewall. A unit may wait minutes between tries.</source>
        <translation>将 FSU 的 SC 地址和端口设为本机，并在防火墙中放行该端口。FSU 的重试间隔可能长达数分钟。</translation>
    </message>
    <message>
        <source>It has reached us on port %1.</source>
        <translation>端口 %1 已收到请求。</translation>
    </message>
    <message>
        <source>It reached us, and sent no LOGIN.</source>
        <translation>请求已到达本机，但没有 LOGIN。</translation>
    </message>
    <message>
        <source>Check that the caller is the unit, and restart it to make it log in.</source>
        <translation>确认来访的是 FSU，并重启它使其重新注册。</translation>
    </message>
    <message>
        <source>Nothing was refused for this.</source>
        <translation>没有请求因此被拒绝。</translation>
    </message>
    <message>
        <source>It reached us and was refused. %1</source>
        <translation>请求已到达本机，但被拒绝。%1</translation>
    </message>
    <message>
        <source>We call the unit</source>
        <translation>本机连接 FSU</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Correct that, and try again.</source>
        <translation>修正后重试。</translation>
    </message>
    <message>
        <source>Local address and subnet</source>
        <translation>本机地址与子网</translation>
    </message>
    <message>
        <source>A unit can call this computer at %1.</source>
        <translation>FSU 可通过 %1 连接本机。</translation>
    </message>
    <message>
        <source>The name %1 is not known.</source>
        <translation>无法解析名称 %1。</translation>
    </message>
    <message>
        <source>Give the unit&apos;s IP address instead.</source>
        <translation>请改填 FSU 的 IP 地址。</translation>
    </message>
    <message>
        <source>%1 is in our subnet %2, on %3.</source>
        <translation>%1 在本机子网 %2 内，网卡为 %3。</translation>
    </message>
    <message>
        <source>%1 is in none of our subnets (%2), so it is reached through a router.</source>
        <translation>%1 不在本机的任何子网内（%2），需经路由器访问。</translation>
    </message>
    <message>
        <source>There is no route to %1 from our addresses (%2).</source>
        <translation>本机地址（%2）没有到 %1 的路由。</translation>
    </message>
    <message>
        <source>With a cable straight to the unit, give this computer an address in the unit&apos;s subnet.</source>
        <translation>用网线直连 FSU 时，请为本机设置同一子网的地址。</translation>
    </message>
    <message>
        <source>We are listening on port %1.</source>
        <translation>正在监听端口 %1。</translation>
    </message>
    <message>
        <source>Close the program that has the port, or choose another and set it in the unit too.</source>
        <translation>关闭占用该端口的程序，或换一个端口并在 FSU 中同步修改。</translation>
    </message>
    <message>
        <source>%1 cannot be reached: %2</source>
        <translation>无法连接 %1：%2</translation>
    </message>
    <message>
        <source>Check the cable, the unit&apos;s power and address, and any firewall between.</source>
        <translation>检查网线、FSU 的供电和地址，以及中间的防火墙。</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>无响应</translation>
    </message>
    <message>
        <source>%1 accepts connections.</source>
        <translation>%1 接受连接。</translation>
    </message>
    <message>
        <source>%1 refuses connections: the host is there, and nothing listens on that port.</source>
        <translation>%1 拒绝连接：主机在线，但该端口没有服务。</translation>
    </message>
    <message>
        <source>Check the port, and that the unit&apos;s B interface is turned on.</source>
        <translation>核对端口，并确认 FSU 已启用 B 接口。</translation>
    </message>
    <message>
        <source>It takes requests with no token.</source>
        <translation>它接受不带 Token 的请求。</translation>
    </message>
    <message>
        <source>It takes a token over the 16 bytes of the body&apos;s MD5.</source>
        <translation>它的 Token 基于消息体 MD5 的 16 个字节。</translation>
    </message>
    <message>
        <source>It takes a token over the 32 hex digits of the body&apos;s MD5.</source>
        <translation>它的 Token 基于消息体 MD5 的 32 位十六进制文本。</translation>
    </message>
    <message>
        <source>The handshake worked, with the pinned certificate.</source>
        <translation>握手成功，证书与记录一致。</translation>
    </message>
    <message>
        <source>The address is plain HTTP.</source>
        <translation>该地址使用普通 HTTP。</translation>
    </message>
    <message>
        <source>A service answers at %1.</source>
        <translation>%1 有服务应答。</translation>
    </message>
    <message>
        <source>It speaks %1.</source>
        <translation>它使用 %1。</translation>
    </message>
    <message>
        <source>It answers as %1.</source>
        <translation>它以 %1 的身份应答。</translation>
    </message>
    <message>
        <source>It refuses every form.</source>
        <translation>各种形式都被拒绝。</translation>
    </message>
    <message>
        <source>It accepts our password.</source>
        <translation>它接受此密码。</translation>
    </message>
    <message>
        <source>Requests to this unit carry no password.</source>
        <translation>发往此 FSU 的请求不带密码。</translation>
    </message>
    <message>
        <source>It answers at %1, not at the path given.</source>
        <translation>它在 %1 应答，而不是所填的路径。</translation>
    </message>
    <message>
        <source>Leave the path out of the address.</source>
        <translation>从地址中去掉路径。</translation>
    </message>
    <message>
        <source>It speaks %1, which is not what was chosen.</source>
        <translation>它使用 %1，与所选的不同。</translation>
    </message>
    <message>
        <source>Let the dialect and the envelope be detected.</source>
        <translation>将协议和封装改为自动识别。</translation>
    </message>
    <message>
        <source>Let the token form be detected.</source>
        <translation>将 Token 形式改为自动识别。</translation>
    </message>
    <message>
        <source>It answers in another operator&apos;s dialect.</source>
        <translation>它用另一家运营商的协议应答。</translation>
    </message>
    <message>
        <source>Ask the unit&apos;s maker for the service&apos;s path, and add it to the address.</source>
        <translation>向 FSU 厂家询问服务路径，并加在地址后面。</translation>
    </message>
    <message>
        <source>None of our dialects was understood. Check that this port is the B interface, and not the unit&apos;s web page.</source>
        <translation>它不识别任何一种协议。请确认此端口是 B 接口，而不是 FSU 的网页。</translation>
    </message>
    <message>
        <source>Check the FSUID against the unit&apos;s own settings.</source>
        <translation>对照 FSU 自身的设置核对 FSUID。</translation>
    </message>
    <message>
        <source>This edition signs each request. Give the unit&apos;s user name and password.</source>
        <translation>此版本的每个请求都要签名。请填写 FSU 的用户名和密码。</translation>
    </message>
    <message>
        <source>Give the user name and password with which the unit logs in to its SC.</source>
        <translation>请填写 FSU 向 SC 注册时使用的用户名和密码。</translation>
    </message>
    <message>
        <source>HTTP path</source>
        <translation>HTTP 路径</translation>
    </message>
    <message>
        <source>A write check on unit %1 was cut short. The threshold of %2 may not be back at %3.</source>
        <translation>FSU %1 的写入检查被中断。%2 的门限可能尚未恢复为 %3。</translation>
    </message>
    <message>
        <source>Site and unit</source>
        <translation>站点与 FSU</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>协议</translation>
    </message>
    <message>
        <source>Tested</source>
        <translation>测试时间</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>工程师</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>检查项</translation>
    </message>
    <message>
        <source>Walk test</source>
        <translation>对点</translation>
    </message>
    <message>
        <source>Not done</source>
        <translation>未进行</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查项</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>检查结果</translation>
    </message>
    <message>
        <source>Clause or reason</source>
        <translation>条款或依据</translation>
    </message>
    <message>
        <source>What to do: %1</source>
        <translation>处理建议：%1</translation>
    </message>
    <message>
        <source>[message %1]</source>
        <translation>[报文 %1]</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>监控点数</translation>
    </message>
    <message>
        <source>None were read.</source>
        <translation>未读到设备。</translation>
    </message>
    <message>
        <source>Changes made</source>
        <translation>所做变更</translation>
    </message>
    <message>
        <source>After</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Nothing was written to the unit in this session.</source>
        <translation>本次会话没有写入 FSU。</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>The session is too short to chart.</source>
        <translation>会话太短，无法绘制曲线。</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>签字</translation>
    </message>
    <message>
        <source>Party</source>
        <translation>签字方</translation>
    </message>
    <message>
        <source>Full name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签名</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Supervisor</source>
        <translation>监理</translation>
    </message>
    <message>
        <source>For the operator</source>
        <translation>运营商代表</translation>
    </message>
    <message>
        <source>Nothing could be checked.</source>
        <translation>没有可检查的内容。</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>总体结论</translation>
    </message>
    <message>
        <source>FSU acceptance report</source>
        <translation>FSU 验收报告</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>SIMULATED SITE</source>
        <translation>模拟站点</translation>
    </message>
    <message>
        <source>A report&apos;s name ends in .pdf, .html or .xlsx, and %1 does not.</source>
        <translation>报告文件名应以 .pdf、.html 或 .xlsx 结尾，%1 不符合。</translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation>无法生成 PDF。</translation>
    </message>
    <message>
        <source>%1 (delay %2)</source>
        <translation>%1（延迟 %2）</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>未测试</translation>
    </message>
    <message>
        <source>Tripped</source>
        <translation>已触发</translation>
    </message>
    <message>
        <source>Not applicable</source>
        <translation>不适用</translation>
    </message>
    <message>
        <source>meter %1, unit %2, error %3, allowed ±%4</source>
        <translation>仪表 %1，FSU %2，误差 %3，允差 ±%4</translation>
    </message>
    <message>
        <source>crossed wiring: the alarm came from %1</source>
        <translation>接线错位：告警来自 %1</translation>
    </message>
    <message>
        <source>began %1</source>
        <translation>开始于 %1</translation>
    </message>
    <message>
        <source>seen by polling, not reported</source>
        <translation>轮询可见，但未上报</translation>
    </message>
    <message>
        <source>reporting not tested</source>
        <translation>未测试上报</translation>
    </message>
    <message>
        <source>marked by hand</source>
        <translation>人工判定</translation>
    </message>
    <message>
        <source>%1 passed, %2 failed, %3 not applicable, %4 to do</source>
        <translation>通过 %1，不通过 %2，不适用 %3，待测 %4</translation>
    </message>
    <message>
        <source>%1 is not a measured value on the checklist.</source>
        <translation>%1 不是对点表中的遥测量。</translation>
    </message>
    <message>
        <source>The unit gives no valid value for %1.</source>
        <translation>FSU 没有给出 %1 的有效值。</translation>
    </message>
    <message>
        <source>%1 is not a picture that can be read: %2</source>
        <translation>%1 不是可读取的图片：%2</translation>
    </message>
    <message>
        <source>The unit introduces itself to its SC. Until that is accepted, its reports do not count.</source>
        <translation>FSU 向 SC 注册。注册成功之前，它的上报无效。</translation>
    </message>
    <message>
        <source>The unit reports that alarms have begun or ended. It sends them again until they are acknowledged.</source>
        <translation>FSU 上报告警的开始或结束。未得到确认时会重发。</translation>
    </message>
    <message>
        <source>The unit pushes values that have changed. An empty report only shows that it is alive.</source>
        <translation>FSU 推送变化的数值。空的上报只表示它在线。</translation>
    </message>
    <message>
        <source>The unit reports that its devices&apos; configuration has changed.</source>
        <translation>FSU 上报设备配置的变化。</translation>
    </message>
    <message>
        <source>The unit sends values that it stored while it could not report.</source>
        <translation>FSU 补发无法上报期间存储的数值。</translation>
    </message>
    <message>
        <source>The unit sends alarms that it stored while it could not report.</source>
        <translation>FSU 补发无法上报期间存储的告警。</translation>
    </message>
    <message>
        <source>The unit leaves its SC.</source>
        <translation>FSU 从 SC 注销。</translation>
    </message>
    <message>
        <source>The SC asks for present values. Repeating this is called polling.</source>
        <translation>SC 请求当前数值。周期性地请求就是轮询。</translation>
    </message>
    <message>
        <source>The SC asks at which values alarms begin.</source>
        <translation>SC 查询产生告警的门限。</translation>
    </message>
    <message>
        <source>The SC asks how often, and after how much change, the unit stores each value.</source>
        <translation>SC 查询 FSU 按怎样的周期和变化量存储各数值。</translation>
    </message>
    <message>
        <source>The SC asks which devices and points the unit has.</source>
        <translation>SC 查询 FSU 有哪些设备和监控点。</translation>
    </message>
    <message>
        <source>The SC asks for the unit&apos;s own load. This is also its heartbeat.</source>
        <translation>SC 查询 FSU 自身的负载，同时用作心跳。</translation>
    </message>
    <message>
        <source>The SC asks for the unit&apos;s addresses and registration.</source>
        <translation>SC 查询 FSU 的地址和注册信息。</translation>
    </message>
    <message>
        <source>The SC asks for the user name and password of the unit&apos;s file service.</source>
        <translation>SC 查询 FSU 文件服务的用户名和密码。</translation>
    </message>
    <message>
        <source>The SC asks for the state of controls, set values and limits.</source>
        <translation>SC 查询遥控、遥调和限值的状态。</translation>
    </message>
    <message>
        <source>The SC asks which alarms stand, to catch up with any that it missed.</source>
        <translation>SC 查询活动告警，以补上遗漏的告警。</translation>
    </message>
    <message>
        <source>The SC asks for stored values from a stretch of time.</source>
        <translation>SC 请求一段时间内存储的数值。</translation>
    </message>
    <message>
        <source>The SC switches a control or sets a value. This acts on real equipment.</source>
        <translation>SC 执行遥控或遥调，会作用于真实设备。</translation>
    </message>
    <message>
        <source>The SC changes the values at which alarms begin.</source>
        <translation>SC 修改产生告警的门限。</translation>
    </message>
    <message>
        <source>The SC changes when the unit stores values.</source>
        <translation>SC 修改 FSU 存储数值的规则。</translation>
    </message>
    <message>
        <source>The SC replaces a device&apos;s configuration.</source>
        <translation>SC 替换一台设备的配置。</translation>
    </message>
    <message>
        <source>The SC sets the unit&apos;s clock.</source>
        <translation>SC 为 FSU 校时。</translation>
    </message>
    <message>
        <source>The SC tells the unit how often to expect a heartbeat.</source>
        <translation>SC 告知 FSU 心跳周期。</translation>
    </message>
    <message>
        <source>The SC changes the user name and password with which the unit logs in.</source>
        <translation>SC 修改 FSU 注册用的用户名和密码。</translation>
    </message>
    <message>
        <source>The SC changes the user name and password of the unit&apos;s file service.</source>
        <translation>SC 修改 FSU 文件服务的用户名和密码。</translation>
    </message>
    <message>
        <source>The SC sets the addresses from which the unit takes requests.</source>
        <translation>SC 设置允许访问 FSU 的地址。</translation>
    </message>
    <message>
        <source>The SC tells the unit to which address it should report.</source>
        <translation>SC 告知 FSU 应向哪个地址上报。</translation>
    </message>
    <message>
        <source>The SC changes the unit&apos;s registration, which includes its addresses.</source>
        <translation>SC 修改 FSU 的注册信息，其中包括它的地址。</translation>
    </message>
    <message>
        <source>The SC restarts the unit. It watches nothing until it is back.</source>
        <translation>SC 重启 FSU。重启完成前站点无人监控。</translation>
    </message>
    <message>
        <source>A 5AA5 packet between a line monitor and its master. A reply repeats the packet&apos;s type and frame number.</source>
        <translation>线路监测装置与主站之间的 5AA5 报文。响应沿用请求的报文类型和帧序号。</translation>
    </message>
    <message>
        <source>The unit passes serial bytes between its SC and a door controller, without reading them. With no payload, this is its heartbeat.</source>
        <translation>FSU 在 SC 与门禁控制器之间透传串口数据，不作解析。没有载荷时即为心跳。</translation>
    </message>
    <message>
        <source>A YD/T 1363.3 frame on a serial bus. The host asks one address, and only that device answers. Each byte travels as two hex digits.</source>
        <translation>串行总线上的 YD/T 1363.3 帧。主机询问某个地址，只有该设备应答。每个字节以两个十六进制字符传输。</translation>
    </message>
    <message>
        <source>These bytes are in none of the protocols that we know.</source>
        <translation>这些字节不属于任何已知协议。</translation>
    </message>
    <message>
        <source>The answer to %1. %2</source>
        <translation>对 %1 的应答。%2</translation>
    </message>
    <message>
        <source>This is HTTP, with no B-interface message in it.</source>
        <translation>这是 HTTP 报文，其中没有 B 接口消息。</translation>
    </message>
    <message>
        <source>The result is %1, as in the frame.</source>
        <translation>结果为 %1，与帧中一致。</translation>
    </message>
    <message>
        <source>The result is %1, but the frame has %2.</source>
        <translation>结果为 %1，但帧中是 %2。</translation>
    </message>
    <message>
        <source>Start from FFFF. For each byte from the length to the end of the content: XOR it in, then shift right eight times, and XOR A001 whenever a 1 falls out. The high byte is sent first.</source>
        <translation>初值为 FFFF。对从长度到报文内容末尾的每个字节：先异或，再右移八次，每移出一个 1 就异或 A001。高字节先发送。</translation>
    </message>
    <message>
        <source>Count INFO&apos;s characters as three hex digits. Add the digits, and negate the sum modulo 16. That digit goes in front.</source>
        <translation>将 INFO 的字符数写成三位十六进制数，各位相加，模 16 取补，所得的一位放在最前面。</translation>
    </message>
    <message>
        <source>Add the ASCII codes of the characters from VER to the end of INFO, and negate the sum modulo 65536.</source>
        <translation>将从 VER 到 INFO 末尾各字符的 ASCII 码相加，模 65536 取补。</translation>
    </message>
    <message>
        <source>Tunnel check byte</source>
        <translation>透传校验字节</translation>
    </message>
    <message>
        <source>Undo the escapes: FD 00 is FF, FD 01 is FE, FD 02 is FD. Then XOR every byte between the start byte and the check byte.</source>
        <translation>先还原转义：FD 00 为 FF，FD 01 为 FE，FD 02 为 FD。再将起始字节与校验字节之间的所有字节异或。</translation>
    </message>
    <message>
        <source>Take the MD5 of the HTTP body. The token is the HMAC-SHA256 of that, with the password as its key.</source>
        <translation>先计算 HTTP 消息体的 MD5，再以密码为密钥对它做 HMAC-SHA256，即得 Token。</translation>
    </message>
    <message>
        <source>This body holds a secret, which is masked, so it cannot be hashed again. Choose another message.</source>
        <translation>此消息体含有已遮盖的密码，无法重新计算。请选择其他报文。</translation>
    </message>
    <message>
        <source>Body: %1 bytes</source>
        <translation>消息体：%1 字节</translation>
    </message>
    <message>
        <source>The rest needs the password, which sessions do not keep.</source>
        <translation>后续步骤需要密码，而会话不保存密码。</translation>
    </message>
    <message>
        <source>HMAC over the MD5&apos;s 16 bytes:</source>
        <translation>对 MD5 的 16 个字节做 HMAC：</translation>
    </message>
    <message>
        <source>HMAC over the MD5&apos;s 32 hex digits:</source>
        <translation>对 MD5 的 32 位十六进制文本做 HMAC：</translation>
    </message>
    <message>
        <source>The message&apos;s own token was right when it came.</source>
        <translation>收到此报文时，它的 Token 校验正确。</translation>
    </message>
    <message>
        <source>The message&apos;s own token, or its login, was wrong.</source>
        <translation>此报文的 Token 或注册信息有误。</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>校验和</translation>
    </message>
    <message>
        <source>This frame holds a secret. Its checksums are masked with it.</source>
        <translation>此帧含有密码，校验和已一并遮盖。</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>密码错误</translation>
    </message>
    <message>
        <source>Slow replies (12 s)</source>
        <translation>应答缓慢（12 秒）</translation>
    </message>
    <message>
        <source>No replies</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>Clock 95 s ahead</source>
        <translation>时钟快 95 秒</translation>
    </message>
    <message>
        <source>Clock 8 hours behind</source>
        <translation>时钟慢 8 小时</translation>
    </message>
    <message>
        <source>GBK text, declared as UTF-8</source>
        <translation>GBK 文本声明为 UTF-8</translation>
    </message>
    <message>
        <source>Alarms&apos; beginnings are lost</source>
        <translation>告警开始丢失</translation>
    </message>
    <message>
        <source>Bad tokens and checksums</source>
        <translation>Token 和校验和错误</translation>
    </message>
    <message>
        <source>its &quot;%1&quot; is missing or wrong</source>
        <translation>其中的“%1”缺失或有误</translation>
    </message>
    <message>
        <source>there is no fault &quot;%1&quot;</source>
        <translation>没有名为“%1”的故障</translation>
    </message>
    <message>
        <source>the site has no point %1</source>
        <translation>站点没有监控点 %1</translation>
    </message>
    <message>
        <source>step %1: %2</source>
        <translation>第 %1 步：%2</translation>
    </message>
    <message>
        <source>it is no file, and none of: %1</source>
        <translation>它不是文件，也不是以下之一：%1</translation>
    </message>
    <message>
        <source>This session holds no points of an FSU.</source>
        <translation>此会话没有 FSU 的监控点。</translation>
    </message>
    <message>
        <source>Restore the threshold</source>
        <translation>恢复门限</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>It is put back only if it still has a value that the check gave it.</source>
        <translation>仅当它仍是检查时写入的值，才会恢复。</translation>
    </message>
    <message>
        <source>Restoring it: %1</source>
        <translation>恢复结果：%1</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>恢复…</translation>
    </message>
    <message>
        <source>Connect to that unit to restore it.</source>
        <translation>连接该 FSU 后即可恢复。</translation>
    </message>
    <message>
        <source>One pass</source>
        <translation>检查一遍</translation>
    </message>
    <message>
        <source>And watch for 6 min</source>
        <translation>并观察 6 分钟</translation>
    </message>
    <message>
        <source>Read only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>Also set a threshold</source>
        <translation>同时试写门限</translation>
    </message>
    <message>
        <source>Also provoke an alarm</source>
        <translation>同时触发告警</translation>
    </message>
    <message>
        <source>Choose a check to see its reason, and what to do.</source>
        <translation>选择一个检查项，查看依据和处理建议。</translation>
    </message>
    <message>
        <source>Run the checks</source>
        <translation>开始验收</translation>
    </message>
    <message>
        <source>Check this session</source>
        <translation>检查此会话</translation>
    </message>
    <message>
        <source>Threshold template…</source>
        <translation>门限模板…</translation>
    </message>
    <message>
        <source>Stop comparing with %1</source>
        <translation>不再与 %1 比较</translation>
    </message>
    <message>
        <source>One upper limit on humidity or temperature at %1 is lowered by 1, and then restored.</source>
        <translation>将把 %1 的一个湿度或温度上限调低 1，随后恢复。</translation>
    </message>
    <message>
        <source>In between, it is set below the reading. That raises a real alarm, and whatever is linked to it will act. Warn the centre first.</source>
        <translation>其间还会把它设到当前值以下。这会产生真实告警，联动设备也会动作。请先通知监控中心。</translation>
    </message>
    <message>
        <source>The file checks were left out. %1</source>
        <translation>未进行文件检查。%1</translation>
    </message>
    <message>
        <source>Trust it and check again</source>
        <translation>信任并重新验收</translation>
    </message>
    <message>
        <source>The host key is pinned.</source>
        <translation>已记录主机密钥。</translation>
    </message>
    <message>
        <source>Run the checks to learn whether this site is right. They only read, unless you choose otherwise.</source>
        <translation>点击“开始验收”，了解站点是否合格。除非另行选择，验收只读不写。</translation>
    </message>
    <message>
        <source>Compared with %1.</source>
        <translation>与 %1 比较。</translation>
    </message>
    <message>
        <source>Reading the unit…</source>
        <translation>正在读取 FSU…</translation>
    </message>
    <message>
        <source>Choose an earlier session of this site, to see which devices, points, thresholds and firmware have changed since.</source>
        <translation>选择此站点较早的会话，查看此后设备、监控点、门限和固件有哪些变化。</translation>
    </message>
    <message>
        <source>Nothing differs.</source>
        <translation>没有差异。</translation>
    </message>
    <message>
        <source>The two have nothing that can be compared.</source>
        <translation>两者没有可比较的内容。</translation>
    </message>
    <message>
        <source>Compare with a session…</source>
        <translation>与会话比较…</translation>
    </message>
    <message>
        <source>Sessions (*.fsus)</source>
        <translation>会话 (*.fsus)</translation>
    </message>
    <message>
        <source>Bring the earlier settings back…</source>
        <translation>恢复先前的设置…</translation>
    </message>
    <message>
        <source>Bring the earlier settings back</source>
        <translation>恢复先前的设置</translation>
    </message>
    <message>
        <source>From %1, of unit %2.</source>
        <translation>来自 %1，FSU 为 %2。</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>It has the last run of the checks, the walk test, and the points that are ticked for the chart.</source>
        <translation>报告包含最近一次验收、对点结果，以及已勾选绘制曲线的监控点。</translation>
    </message>
    <message>
        <source>Save as %1…</source>
        <translation>另存为 %1…</translation>
    </message>
    <message>
        <source>The report is in %1</source>
        <translation>报告已保存到 %1</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>The meter reads</source>
        <translation>仪表读数</translation>
    </message>
    <message>
        <source>Tolerance ±</source>
        <translation>允差 ±</translation>
    </message>
    <message>
        <source>Type the number that the meter shows.</source>
        <translation>请输入仪表显示的数值。</translation>
    </message>
    <message>
        <source>Remove the photo</source>
        <translation>移除照片</translation>
    </message>
    <message>
        <source>Add a photo…</source>
        <translation>添加照片…</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png *.bmp)</source>
        <translation>图片 (*.jpg *.jpeg *.png *.bmp)</translation>
    </message>
    <message>
        <source>Add points</source>
        <translation>添加监控点</translation>
    </message>
    <message>
        <source>Test again</source>
        <translation>重测</translation>
    </message>
    <message>
        <source>Trip it now</source>
        <translation>请触发</translation>
    </message>
    <message>
        <source>photos: %1</source>
        <translation>照片 %1 张</translation>
    </message>
    <message>
        <source>Resume the walk test</source>
        <translation>继续对点</translation>
    </message>
    <message>
        <source>Start the walk test</source>
        <translation>开始对点</translation>
    </message>
    <message>
        <source>Type the meter&apos;s reading…</source>
        <translation>输入仪表读数…</translation>
    </message>
    <message>
        <source>Stop waiting for it</source>
        <translation>不再等待</translation>
    </message>
    <message>
        <source>I am testing this one</source>
        <translation>正在测试此点</translation>
    </message>
    <message>
        <source>None of this unit&apos;s points is a known sensor. Add the points to test.</source>
        <translation>此 FSU 没有已知的传感器监控点。请添加要测试的监控点。</translation>
    </message>
    <message>
        <source>Start, then walk round and trip each smoke, water, door and mains sensor. Each ticks itself off as its alarm begins and ends.</source>
        <translation>开始后，逐个触发烟感、水浸、门磁和市电传感器。告警产生并消除后，对应项会自动打勾。</translation>
    </message>
    <message>
        <source>This session has no walk test.</source>
        <translation>此会话没有对点记录。</translation>
    </message>
    <message>
        <source>The results so far are set aside.</source>
        <translation>已有的结果将被清除。</translation>
    </message>
    <message>
        <source>The real centre gets every alarm that you raise. Warn it before you begin.</source>
        <translation>你触发的每条告警都会送到真正的监控中心。开始前请先通知对方。</translation>
    </message>
    <message>
        <source>We only poll this unit, so hold each sensor tripped for %1 or more. Its reporting is not tested.</source>
        <translation>本机只轮询此 FSU，因此每个传感器请保持触发 %1 以上。不测试它的上报。</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Start afresh</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Add points…</source>
        <translation>添加监控点…</translation>
    </message>
    <message>
        <source>Note and photos…</source>
        <translation>备注与照片…</translation>
    </message>
    <message>
        <source>Why is it not connecting?</source>
        <translation>为什么连不上？</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>Trying…</source>
        <translation>正在尝试…</translation>
    </message>
    <message>
        <source>Waiting up to a minute for the unit to call…</source>
        <translation>正在等待 FSU 连接，最长一分钟…</translation>
    </message>
    <message>
        <source>Nothing stands in the way.</source>
        <translation>没有发现阻碍连接的问题。</translation>
    </message>
    <message>
        <source>It stops at: %1</source>
        <translation>问题出在：%1</translation>
    </message>
    <message>
        <source>Next message</source>
        <translation>下一条报文</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>回放</translation>
    </message>
    <message>
        <source>User name %1, password %2</source>
        <translation>用户名 %1，密码 %2</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Open a scenario…</source>
        <translation>打开场景…</translation>
    </message>
    <message>
        <source>Scenarios (*.json)</source>
        <translation>场景 (*.json)</translation>
    </message>
    <message>
        <source>Simulate this site…</source>
        <translation>模拟此站点…</translation>
    </message>
    <message>
        <source>Faults and speed</source>
        <translation>故障与速度</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Units for a class</source>
        <translation>供学员连接的 FSU</translation>
    </message>
    <message>
        <source>Serve</source>
        <translation>启动</translation>
    </message>
    <message>
        <source>Trainees connect to these from their own laptops. What you do on this page is done to all of them.</source>
        <translation>学员可用自己的电脑连接这些 FSU。本页的操作会作用于所有 FSU。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>台数</translation>
    </message>
    <message>
        <source>Start a scenario on the right. Its values, alarms and faults are then yours to change.</source>
        <translation>在右侧开始一个场景，即可修改它的数值、告警和故障。</translation>
    </message>
    <message>
        <source>Make it stick</source>
        <translation>使其卡死</translation>
    </message>
    <message>
        <source>Make it invalid</source>
        <translation>使其无效</translation>
    </message>
    <message>
        <source>Back to normal</source>
        <translation>恢复正常</translation>
    </message>
    <message>
        <source>Stuck</source>
        <translation>卡死</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>已固定</translation>
    </message>
    <message>
        <source>Raise the alarm</source>
        <translation>产生告警</translation>
    </message>
    <message>
        <source>Set the value</source>
        <translation>设定数值</translation>
    </message>
    <message>
        <source>Site time: %1</source>
        <translation>站点时间：%1</translation>
    </message>
    <message>
        <source>Type a number first.</source>
        <translation>请先输入数值。</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>模拟器</translation>
    </message>
    <message>
        <source>Replay this session</source>
        <translation>回放此会话</translation>
    </message>
    <message>
        <source>Larger text</source>
        <translation>放大文字</translation>
    </message>
    <message>
        <source>Smaller text</source>
        <translation>缩小文字</translation>
    </message>
    <message>
        <source>Normal text</source>
        <translation>正常大小</translation>
    </message>
    <message>
        <source>Acceptance</source>
        <translation>验收</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>讲解</translation>
    </message>
    <message>
        <source>Sequence diagram</source>
        <translation>时序图</translation>
    </message>
    <message>
        <source>To restore it, run check with --write.</source>
        <translation>如需恢复，请运行 check 并加上 --write。</translation>
    </message>
    <message>
        <source>--provoke-alarm changes a threshold, so it needs --write.</source>
        <translation>--provoke-alarm 会修改门限，因此需要 --write。</translation>
    </message>
    <message>
        <source>Give a file or a unit, not both.</source>
        <translation>文件和 FSU 只能指定其一。</translation>
    </message>
    <message>
        <source>A session or a capture, in place of a unit</source>
        <translation>会话或抓包文件，用来代替 FSU</translation>
    </message>
    <message>
        <source>Go on watching, for the checks that need it; 360 is enough for all</source>
        <translation>继续观察，供需要时间的检查项使用；360 足够</translation>
    </message>
    <message>
        <source>The file service, where it is not the usual port and GET_FTP&apos;s account</source>
        <translation>文件服务地址，用于非默认端口或非 GET_FTP 账号</translation>
    </message>
    <message>
        <source>Also change a threshold and restore it</source>
        <translation>同时修改一个门限并恢复</translation>
    </message>
    <message>
        <source>With --write, also raise a real alarm by its threshold, and time it</source>
        <translation>与 --write 同用：通过门限触发真实告警并计时</translation>
    </message>
    <message>
        <source>The acceptance run: say whether the site is right</source>
        <translation>验收：判断站点是否合格</translation>
    </message>
    <message>
        <source>The earlier session holds no settings.</source>
        <translation>较早的会话中没有设置。</translation>
    </message>
    <message>
        <source>The earlier session or capture</source>
        <translation>较早的会话或抓包文件</translation>
    </message>
    <message>
        <source>Also write the differences as .csv or .xlsx</source>
        <translation>同时将差异写为 .csv 或 .xlsx</translation>
    </message>
    <message>
        <source>Show the changes that would bring the earlier settings back</source>
        <translation>显示恢复先前设置所需的变更</translation>
    </message>
    <message>
        <source>Show what has changed at a site since an earlier session</source>
        <translation>显示站点自较早的会话以来有何变化</translation>
    </message>
    <message>
        <source>Find out, step by step, why a unit is not connecting</source>
        <translation>逐步查明 FSU 连不上的原因</translation>
    </message>
    <message>
        <source>Run it with: simulate --scenario %1</source>
        <translation>运行方法：simulate --scenario %1</translation>
    </message>
    <message>
        <source>A session, a capture or a log</source>
        <translation>会话、抓包文件或日志</translation>
    </message>
    <message>
        <source>Draw traffic as a sequence, or explain one message and its checksums</source>
        <translation>画出报文时序，或讲解一条报文及其校验</translation>
    </message>
    <message>
        <source>Explain this message</source>
        <translation>讲解这条报文</translation>
    </message>
    <message>
        <source>The first message to draw</source>
        <translation>要画的第一条报文</translation>
    </message>
    <message>
        <source>The last message to draw</source>
        <translation>要画的最后一条报文</translation>
    </message>
    <message>
        <source>Play a session again, with its values and alarms</source>
        <translation>回放会话，包括数值和告警</translation>
    </message>
    <message>
        <source>How much faster than it was (1)</source>
        <translation>回放倍速（1）</translation>
    </message>
    <message>
        <source>One message for each press of Enter</source>
        <translation>每按一次回车播放一条报文</translation>
    </message>
    <message>
        <source>Make a scenario that simulates the site in a session</source>
        <translation>生成模拟会话中站点的场景</translation>
    </message>
    <message>
        <source>The scenario to write, as .json</source>
        <translation>要写入的场景文件（.json）</translation>
    </message>
    <message>
        <source>Play a scenario: a file, or one of %1</source>
        <translation>运行场景：文件，或 %1 之一</translation>
    </message>
    <message>
        <source>Switch a fault on; may be repeated</source>
        <translation>开启一种故障；可重复</translation>
    </message>
    <message>
        <source>Be this many units, with IDs and ports that count up (1)</source>
        <translation>模拟这么多台 FSU，ID 和端口依次递增（1）</translation>
    </message>
    <message>
        <source>Be the unit&apos;s SC on this port, instead of only watching; 0 picks one</source>
        <translation>在此端口作为 FSU 的 SC，而不只是旁观；0 表示自动选择</translation>
    </message>
    <message>
        <source>With --port, listen on this address only</source>
        <translation>与 --port 同用：只监听此地址</translation>
    </message>
    <message>
        <source>With --port, how long to wait for the unit (120)</source>
        <translation>与 --port 同用：等待 FSU 的时间（120）</translation>
    </message>
    <message>
        <source>Write the report as .pdf, .html or .xlsx; may be repeated</source>
        <translation>将报告写为 .pdf、.html 或 .xlsx；可重复</translation>
    </message>
    <message>
        <source>The engineer&apos;s name, for the report</source>
        <translation>工程师姓名，用于报告</translation>
    </message>
    <message>
        <source>Remarks, for the report</source>
        <translation>备注，用于报告</translation>
    </message>
    <message>
        <source>The operator&apos;s thresholds, to compare with</source>
        <translation>用于比较的运营商门限表</translation>
    </message>
    <message>
        <source>%1 is no session, and holds no message that we know.</source>
        <translation>%1 不是会话，其中也没有可识别的报文。</translation>
    </message>
    <message>
        <source>It holds %1 units. This is about %2.</source>
        <translation>其中有 %1 台 FSU。以下是 %2 的结果。</translation>
    </message>
    <message>
        <source>The unit has no point %1. Name it as DEVICE/SIGNAL.</source>
        <translation>FSU 没有监控点 %1。请写成“设备ID/监控点ID”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a reading. Give VALUE or VALUE:TOLERANCE.</source>
        <translation>“%1”不是读数。请写成“数值”或“数值:允差”。</translation>
    </message>
    <message>
        <source>Going on with this unit&apos;s last walk test. To start again, add --afresh.</source>
        <translation>继续此 FSU 上次的对点。如需重新开始，请加上 --afresh。</translation>
    </message>
    <message>
        <source>The sensor that is about to be tripped, as DEVICE/SIGNAL</source>
        <translation>即将触发的传感器，写成“设备ID/监控点ID”</translation>
    </message>
    <message>
        <source>The multimeter&apos;s reading</source>
        <translation>万用表的读数</translation>
    </message>
    <message>
        <source>Pass it by hand</source>
        <translation>人工判定为通过</translation>
    </message>
    <message>
        <source>Fail it by hand</source>
        <translation>人工判定为不通过</translation>
    </message>
    <message>
        <source>The site does not have it</source>
        <translation>站点没有此项</translation>
    </message>
    <message>
        <source>Forget its result, to test it again</source>
        <translation>清除结果，以便重测</translation>
    </message>
    <message>
        <source>Attach a note</source>
        <translation>附加备注</translation>
    </message>
    <message>
        <source>Attach a photo</source>
        <translation>附加照片</translation>
    </message>
    <message>
        <source>Do not go on with the last walk test</source>
        <translation>不继续上次的对点</translation>
    </message>
    <message>
        <source>The walk test: tick off each sensor as it is tripped</source>
        <translation>对点：每触发一个传感器就勾选一项</translation>
    </message>
    <message>
        <source>Only these devices were checked: %1.</source>
        <translation>只检查了这些设备：%1。</translation>
    </message>
    <message>
        <source>The walk test was not done.</source>
        <translation>未进行对点。</translation>
    </message>
    <message>
        <source>The upper SC will fail on it. Tell the lower SC&apos;s vendor.</source>
        <translation>上级 SC 读取时会出错。请告知下级 SC 厂家。</translation>
    </message>
    <message>
        <source>The upper SC deletes such rows, so this is expected.</source>
        <translation>上级 SC 会定期删除这类记录，属于正常情况。</translation>
    </message>
    <message>
        <source>The CRC is %1, and holds by no known variant. CRC-16/MODBUS gives %2.</source>
        <translation>CRC 为 %1，不符合任何已知算法。按 CRC-16/MODBUS 应为 %2。</translation>
    </message>
    <message>
        <source>Nothing was taken from it. Look for a slip in copying, or ask the vendor which CRC it uses.</source>
        <translation>未采用其中的数据。请检查是否复制有误，或向厂家询问所用的 CRC 算法。</translation>
    </message>
    <message>
        <source>The frame&apos;s Length is %1. It must be from 18 bytes to 64 KB.</source>
        <translation>报文的 Length 为 %1，应在 18 字节到 64 KB 之间。</translation>
    </message>
    <message>
        <source>It was refused. The sender must split a long list over several frames.</source>
        <translation>已拒收。列表过长时，发送方应分包发送。</translation>
    </message>
    <message>
        <source>This frame is of version 3.5.1, not 4.0.</source>
        <translation>此报文属于 3.5.1 版，不是 4.0 版。</translation>
    </message>
    <message>
        <source>Only its header is read, since its records differ. Ask for the SC&apos;s 4.0 interface.</source>
        <translation>两版的数据结构不同，只解析了报文头。请改用该 SC 的 4.0 版接口。</translation>
    </message>
    <message>
        <source>Version 4.0 has no message %1.</source>
        <translation>4.0 版没有命令字 %1。</translation>
    </message>
    <message>
        <source>It may be of version 3.5.1, or the vendor&apos;s own.</source>
        <translation>可能是 3.5.1 版或厂家自定义的报文。</translation>
    </message>
    <message>
        <source>%1 bytes of padding come before the CRC.</source>
        <translation>CRC 之前有 %1 个填充字节。</translation>
    </message>
    <message>
        <source>%1 is not whole %2 text.</source>
        <translation>%1 不是完整的 %2 文本。</translation>
    </message>
    <message>
        <source>The rest was read. The sender may cut a character in two to fit the field.</source>
        <translation>其余内容已读取。发送方可能为适应字段长度截断了汉字。</translation>
    </message>
    <message>
        <source>Each alarm has 197 bytes, with an NMAlarmID, where the specification has 177.</source>
        <translation>每条告警为 197 字节（含 NMAlarmID），规范中为 177 字节。</translation>
    </message>
    <message>
        <source>It was read. An SC that follows the specification will misread it.</source>
        <translation>已正常读取，但严格按规范实现的 SC 会解析错误。</translation>
    </message>
    <message>
        <source>A count comes before the IDs, where the specification has none.</source>
        <translation>ID 列表前带有数量字段，规范中没有此字段。</translation>
    </message>
    <message>
        <source>%1 is not a date and time.</source>
        <translation>%1 不是有效的日期时间。</translation>
    </message>
    <message>
        <source>The time of its arrival is used instead.</source>
        <translation>改用报文到达的时间。</translation>
    </message>
    <message>
        <source>The type of %1 is not known: it is %2 as a float, or %3 as an integer.</source>
        <translation>%1 的类型未知：按浮点数为 %2，按整数为 %3。</translation>
    </message>
    <message>
        <source>The likelier is used. The intermediate database&apos;s M_Signal has the types.</source>
        <translation>已采用较合理的一种。中间数据库的 M_Signal 表中有各点的类型。</translation>
    </message>
    <message>
        <source>%1 is not sent as its type requires: it is %2 as a float, or %3 as an integer.</source>
        <translation>%1 未按其类型发送：按浮点数为 %2，按整数为 %3。</translation>
    </message>
    <message>
        <source>The likelier is used. DI and DO are integers, and AI and AO are floats.</source>
        <translation>已采用较合理的一种。遥信、遥控应为整数，遥测、遥调应为浮点数。</translation>
    </message>
    <message>
        <source>The lower SC refused the login of %1.</source>
        <translation>下级 SC 拒绝了 %1 的登录。</translation>
    </message>
    <message>
        <source>Check the user name and the password. We do not try again, so that the account is not locked.</source>
        <translation>请检查用户名和密码。为避免账号被锁定，不会自动重试。</translation>
    </message>
    <message>
        <source>%1 took our connection three times, and never answered LOGIN.</source>
        <translation>%1 三次接受连接，但都没有应答 LOGIN。</translation>
    </message>
    <message>
        <source>Check that this is the C interface&apos;s port, and that this computer&apos;s address is allowed there.</source>
        <translation>请确认这是 C 接口的端口，且对方允许本机地址接入。</translation>
    </message>
    <message>
        <source>The lower SC did not answer %1.</source>
        <translation>下级 SC 没有应答 %1。</translation>
    </message>
    <message>
        <source>It may still have been carried out. A write is never sent again.</source>
        <translation>对方仍可能已经执行。写操作不会重发。</translation>
    </message>
    <message>
        <source>Nothing was sent: %1</source>
        <translation>未发送：%1</translation>
    </message>
    <message>
        <source>Shorten it.</source>
        <translation>请缩短后再试。</translation>
    </message>
    <message>
        <source>The lower SC answered %1 with FAILURE.</source>
        <translation>下级 SC 对 %1 的应答为失败。</translation>
    </message>
    <message>
        <source>Check the user&apos;s rights, the IDs, and the lower SC&apos;s own log.</source>
        <translation>请检查用户权限、各项 ID 以及下级 SC 的日志。</translation>
    </message>
    <message>
        <source>The lower SC does not know %1.</source>
        <translation>下级 SC 中没有 %1。</translation>
    </message>
    <message>
        <source>Check the IDs. A new site may not have been entered there yet.</source>
        <translation>请核对 ID。新建站点可能尚未录入。</translation>
    </message>
    <message>
        <source>The answer is about another point, %1.</source>
        <translation>应答中是另一个监控点：%1。</translation>
    </message>
    <message>
        <source>Look at both points before sending anything more.</source>
        <translation>请先查看这两个监控点，再继续操作。</translation>
    </message>
    <message>
        <source>Nothing was sent: %1 may only read.</source>
        <translation>未发送：%1 只有读权限。</translation>
    </message>
    <message>
        <source>Log in as a user with write rights.</source>
        <translation>请改用有写权限的用户登录。</translation>
    </message>
    <message>
        <source>The lower SC took it, and gives no value for the point.</source>
        <translation>下级 SC 已接受，但没有给出该点的值。</translation>
    </message>
    <message>
        <source>Check it at the device.</source>
        <translation>请到设备上核实。</translation>
    </message>
    <message>
        <source>The link to the lower SC was down. Alarms that began or ended meanwhile were not sent.</source>
        <translation>与下级 SC 的连接曾中断，其间开始或结束的告警没有上送。</translation>
    </message>
    <message>
        <source>Read them in the intermediate database.</source>
        <translation>请到中间数据库中查看。</translation>
    </message>
    <message>
        <source>Any upper SC that logs in as %1 needs the new password, or it is shut out.</source>
        <translation>所有以 %1 登录的上级 SC 都要改用新密码，否则将无法登录。</translation>
    </message>
    <message>
        <source>Tell its operators first.</source>
        <translation>请先通知其值班人员。</translation>
    </message>
    <message>
        <source>This sets the lower SC&apos;s clock from this computer&apos;s, for all its sites.</source>
        <translation>将按本机时间校准下级 SC 的时钟，影响它的所有站点。</translation>
    </message>
    <message>
        <source>Check this computer&apos;s clock and zone first.</source>
        <translation>请先核对本机的时间和时区。</translation>
    </message>
    <message>
        <source>The lower SC empties its D_ActiveAlarm table, and fills it with the alarms that stand now.</source>
        <translation>下级 SC 将清空 D_ActiveAlarm 表，再写入当前的活动告警。</translation>
    </message>
    <message>
        <source>Rows that the real upper SC has not fetched yet are lost. Tell its operators first.</source>
        <translation>正式上级 SC 尚未取走的记录会丢失。请先通知其值班人员。</translation>
    </message>
    <message>
        <source>Table %1 is missing.</source>
        <translation>缺少表 %1。</translation>
    </message>
    <message>
        <source>Table %1 lacks these columns: %2.</source>
        <translation>表 %1 缺少以下列：%2。</translation>
    </message>
    <message>
        <source>Table %1 has no EngineeringStatus, which came with version 4.0.3.</source>
        <translation>表 %1 没有 4.0.3 版增加的 EngineeringStatus 列。</translation>
    </message>
    <message>
        <source>Alarms raised during engineering work cannot be told from real ones.</source>
        <translation>无法区分工程状态下的告警和真实告警。</translation>
    </message>
    <message>
        <source>Table %1 cannot be read: %2</source>
        <translation>无法读取表 %1：%2</translation>
    </message>
    <message>
        <source>Ask for the right to read it.</source>
        <translation>请申请该表的读权限。</translation>
    </message>
    <message>
        <source>%1 numbers are missing from SynNo: %2.</source>
        <translation>SynNo 缺少 %1 个流水号：%2。</translation>
    </message>
    <message>
        <source>Those alarm rows were lost, or deleted early. Sync the alarms, and give the numbers to the vendor.</source>
        <translation>这些告警记录已丢失或被提前删除。请同步告警，并把流水号提供给厂家。</translation>
    </message>
    <message>
        <source>%1 numbers are missing from SynNo among rows older than two days: %2.</source>
        <translation>两天前的记录中，SynNo 缺少 %1 个流水号：%2。</translation>
    </message>
    <message>
        <source>%1 rows have no SynNo, or one that an earlier row has: %2.</source>
        <translation>%1 条记录没有 SynNo，或与之前的记录重复：%2。</translation>
    </message>
    <message>
        <source>The lower SC may have started counting again. Ask its vendor.</source>
        <translation>下级 SC 可能重新开始了计数。请询问其厂家。</translation>
    </message>
    <message>
        <source>%1 alarms end without a start: %2.</source>
        <translation>%1 条告警有结束而无开始：%2。</translation>
    </message>
    <message>
        <source>The upper SC never showed them. Ask the vendor why the start is missing.</source>
        <translation>上级 SC 从未显示过这些告警。请向厂家询问缺少开始记录的原因。</translation>
    </message>
    <message>
        <source>%1 alarms end without a start, and began over two days ago: %2.</source>
        <translation>%1 条两天前开始的告警有结束而无开始：%2。</translation>
    </message>
    <message>
        <source>%1 rows of %2 refer to something that %3 lacks: %4.</source>
        <translation>%2 中有 %1 条记录引用了 %3 中不存在的对象：%4。</translation>
    </message>
    <message>
        <source>The upper SC cannot place them. Have the lower SC write its configuration again.</source>
        <translation>上级 SC 无法确定它们的归属。请让下级 SC 重新写入配置。</translation>
    </message>
    <message>
        <source>%1 rows of %2 are about something that %3 no longer has: %4.</source>
        <translation>%2 中有 %1 条记录所属的对象已不在 %3 中：%4。</translation>
    </message>
    <message>
        <source>That is right if the point was removed on purpose.</source>
        <translation>如果该监控点是有意删除的，则属正常。</translation>
    </message>
    <message>
        <source>A frame of the C interface, between two SCs.</source>
        <translation>两级 SC 之间的 C 接口报文。</translation>
    </message>
    <message>
        <source>Lower SC</source>
        <translation>下级 SC</translation>
    </message>
    <message>
        <source>Start from %1. For each byte from Length to the end of Info: XOR it in, then shift right eight times, and XOR A001 whenever a 1 falls out. The low byte is sent first.</source>
        <translation>初值为 %1。对从 Length 到 Info 末尾的每个字节：先异或，再右移八次，每移出一个 1 就异或 A001。低字节先发送。</translation>
    </message>
    <message>
        <source>Every %1 s</source>
        <translation>每 %1 秒</translation>
    </message>
    <message>
        <source>Not known there: %1</source>
        <translation>对端没有：%1</translation>
    </message>
    <message>
        <source>Version 3.5.1: not read</source>
        <translation>3.5.1 版：未解析</translation>
    </message>
    <message>
        <source>No rights</source>
        <translation>无权限</translation>
    </message>
    <message>
        <source>May read</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>May read and write</source>
        <translation>可读写</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Success</source>
        <translation>成功</translation>
    </message>
    <message>
        <source>DO, a control</source>
        <translation>DO，遥控</translation>
    </message>
    <message>
        <source>AO, a set value</source>
        <translation>AO，遥调</translation>
    </message>
    <message>
        <source>AI, a measured value</source>
        <translation>AI，遥测</translation>
    </message>
    <message>
        <source>DI, a state</source>
        <translation>DI，遥信</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Once</source>
        <translation>一问一答</translation>
    </message>
    <message>
        <source>On change</source>
        <translation>变化时发送</translation>
    </message>
    <message>
        <source>At an interval</source>
        <translation>定时发送</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>不上报告警</translation>
    </message>
    <message>
        <source>Level 1 only</source>
        <translation>仅一级告警</translation>
    </message>
    <message>
        <source>Levels 1 and 2</source>
        <translation>一、二级告警</translation>
    </message>
    <message>
        <source>Levels 1 to 3</source>
        <translation>一至三级告警</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>所有级别</translation>
    </message>
    <message>
        <source>Level 1 alarm</source>
        <translation>一级告警</translation>
    </message>
    <message>
        <source>Level 2 alarm</source>
        <translation>二级告警</translation>
    </message>
    <message>
        <source>Level 3 alarm</source>
        <translation>三级告警</translation>
    </message>
    <message>
        <source>Level 4 alarm</source>
        <translation>四级告警</translation>
    </message>
    <message>
        <source>Operation event</source>
        <translation>操作事件</translation>
    </message>
    <message>
        <source>Its number among its kind</source>
        <translation>同类监控点顺序号</translation>
    </message>
    <message>
        <source>A site, a device or a point</source>
        <translation>站点、设备或监控点</translation>
    </message>
    <message>
        <source>A point&apos;s value</source>
        <translation>监控点的值</translation>
    </message>
    <message>
        <source>The lower SC</source>
        <translation>下级 SC 编号</translation>
    </message>
    <message>
        <source>The alarm&apos;s serial number</source>
        <translation>告警序号</translation>
    </message>
    <message>
        <source>Its code in network management</source>
        <translation>网管告警编号</translation>
    </message>
    <message>
        <source>The value that raised it</source>
        <translation>告警触发值</translation>
    </message>
    <message>
        <source>The list</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>The upper SC&apos;s terminal</source>
        <translation>上级 SC 的终端号</translation>
    </message>
    <message>
        <source>The subscription&apos;s number</source>
        <translation>订阅的序号</translation>
    </message>
    <message>
        <source>When to send</source>
        <translation>发送方式</translation>
    </message>
    <message>
        <source>Interval (s)</source>
        <translation>间隔（秒）</translation>
    </message>
    <message>
        <source>Which alarms to send</source>
        <translation>告警上报模式</translation>
    </message>
    <message>
        <source>The upper SC&apos;s time</source>
        <translation>上级 SC 的时间</translation>
    </message>
    <message>
        <source>The upper SC logs in.</source>
        <translation>上级 SC 登录。</translation>
    </message>
    <message>
        <source>The lower SC says what the user may do. With no rights, the login has failed.</source>
        <translation>下级 SC 返回用户权限。无权限即登录失败。</translation>
    </message>
    <message>
        <source>The upper SC logs out.</source>
        <translation>上级 SC 登出。</translation>
    </message>
    <message>
        <source>The lower SC confirms the logout, and the upper SC then disconnects.</source>
        <translation>下级 SC 确认登出，随后由上级 SC 断开连接。</translation>
    </message>
    <message>
        <source>The upper SC asks for values: once, on change, at an interval, or no more.</source>
        <translation>上级 SC 请求实时数据：一问一答、变化时发送、定时发送或停止发送。</translation>
    </message>
    <message>
        <source>The lower SC sends values, and lists the IDs that it does not know.</source>
        <translation>下级 SC 发送实时数据，并列出无效的 ID。</translation>
    </message>
    <message>
        <source>The upper SC says down to which level it wants alarms.</source>
        <translation>上级 SC 设置要上报到哪一级告警。</translation>
    </message>
    <message>
        <source>The lower SC says whether it took the alarm mode.</source>
        <translation>下级 SC 返回告警上报模式是否设置成功。</translation>
    </message>
    <message>
        <source>The lower SC reports that alarms have begun or ended.</source>
        <translation>下级 SC 上报告警的开始或结束。</translation>
    </message>
    <message>
        <source>The upper SC confirms that it has the alarms.</source>
        <translation>上级 SC 确认已收到告警。</translation>
    </message>
    <message>
        <source>The upper SC has the lower SC rewrite its table of active alarms.</source>
        <translation>上级 SC 要求下级 SC 重写活动告警表。</translation>
    </message>
    <message>
        <source>The lower SC says whether it rewrote its table of active alarms.</source>
        <translation>下级 SC 返回活动告警表是否重写成功。</translation>
    </message>
    <message>
        <source>The upper SC sends a control or a set value.</source>
        <translation>上级 SC 下发遥控或遥调。</translation>
    </message>
    <message>
        <source>The lower SC says whether the point was written.</source>
        <translation>下级 SC 返回该点是否写入成功。</translation>
    </message>
    <message>
        <source>The upper SC changes its password.</source>
        <translation>上级 SC 修改自己的密码。</translation>
    </message>
    <message>
        <source>The lower SC says whether the password was changed.</source>
        <translation>下级 SC 返回密码是否修改成功。</translation>
    </message>
    <message>
        <source>After a silence, either SC asks whether the other is still there.</source>
        <translation>一段时间没有通信后，任一方确认对方是否在线。</translation>
    </message>
    <message>
        <source>The other SC is still there.</source>
        <translation>对方仍然在线。</translation>
    </message>
    <message>
        <source>The upper SC sets the lower SC&apos;s clock.</source>
        <translation>上级 SC 校准下级 SC 的时钟。</translation>
    </message>
    <message>
        <source>The lower SC says whether it set its clock.</source>
        <translation>下级 SC 返回时钟是否校准成功。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not %2.</source>
        <translation>“%1”不是%2。</translation>
    </message>
    <message>
        <source>Always 0000</source>
        <translation>固定为 0000</translation>
    </message>
    <message>
        <source>How many follow</source>
        <translation>后续条目的数量</translation>
    </message>
    <message>
        <source>The start of a frame</source>
        <translation>报文包头</translation>
    </message>
    <message>
        <source>The whole frame&apos;s length</source>
        <translation>总报文长度</translation>
    </message>
    <message>
        <source>The frame&apos;s number, which its reply repeats</source>
        <translation>报文序号，应答与请求相同</translation>
    </message>
    <message>
        <source>The message&apos;s content</source>
        <translation>报文内容</translation>
    </message>
    <message>
        <source>It holds by no known variant</source>
        <translation>不符合任何已知算法</translation>
    </message>
    <message>
        <source>Masked, with the password</source>
        <translation>已随密码一并遮盖</translation>
    </message>
    <message>
        <source>%1 as a float, %2 as an integer</source>
        <translation>按浮点数为 %1，按整数为 %2</translation>
    </message>
    <message>
        <source>%1 takes %2 bytes, and the C interface has room for %3.</source>
        <translation>%1 需要 %2 字节，而 C 接口只允许 %3 字节。</translation>
    </message>
    <message>
        <source>A frame of %1 bytes is over the limit of 64 KB.</source>
        <translation>报文长 %1 字节，超过 64 KB 的上限。</translation>
    </message>
    <message>
        <source>Leave the password out of the database&apos;s address. It is asked for separately.</source>
        <translation>数据库地址中不要包含密码，密码另行输入。</translation>
    </message>
    <message>
        <source>After odbc: comes a data source&apos;s name, or a connection string.</source>
        <translation>odbc: 之后应为数据源名称或连接字符串。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a database&apos;s address, such as mysql://reader@10.0.0.5:3306/cinterface.</source>
        <translation>“%1”不是数据库地址。示例：mysql://reader@10.0.0.5:3306/cinterface。</translation>
    </message>
    <message>
        <source>There is no driver for %1. Use a SQLite file, mysql://, postgresql://, or odbc: for any other.</source>
        <translation>没有 %1 的驱动。请使用 SQLite 文件、mysql:// 或 postgresql://，其他数据库请用 odbc:。</translation>
    </message>
    <message>
        <source>Give the database&apos;s file or address.</source>
        <translation>请输入数据库的文件或地址。</translation>
    </message>
    <message>
        <source>Its end never arrived</source>
        <translation>结束记录未到达</translation>
    </message>
    <message>
        <source>Never arrived</source>
        <translation>未到达</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>不一致</translation>
    </message>
    <message>
        <source>Only in the database</source>
        <translation>仅数据库中有</translation>
    </message>
    <message>
        <source>Site %1. Looked for: devices %2, points %3, thresholds %4, active alarms %5.</source>
        <translation>站点 %1。已核对：设备 %2 台，监控点 %3 个，门限 %4 个，活动告警 %5 条。</translation>
    </message>
    <message>
        <source>The database has them all.</source>
        <translation>数据库中全部都有。</translation>
    </message>
    <message>
        <source>Differences: %1.</source>
        <translation>差异 %1 项。</translation>
    </message>
    <message>
        <source>At the unit</source>
        <translation>FSU 侧</translation>
    </message>
    <message>
        <source>In the database</source>
        <translation>数据库中</translation>
    </message>
    <message>
        <source>Nothing has been read from a unit, so there is nothing to compare.</source>
        <translation>尚未从 FSU 读取任何数据，无法比对。</translation>
    </message>
    <message>
        <source>The unit does not say which site it is at. Give the site&apos;s ID.</source>
        <translation>FSU 没有给出所属站点。请输入站点 ID。</translation>
    </message>
    <message>
        <source>An area&apos;s ID is a number, not &quot;%1&quot;.</source>
        <translation>区域 ID 应为数字，而不是“%1”。</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>机房</translation>
    </message>
    <message>
        <source>Active alarms</source>
        <translation>活动告警</translation>
    </message>
    <message>
        <source>Past alarms</source>
        <translation>历史告警</translation>
    </message>
    <message>
        <source>Stored values</source>
        <translation>历史数据</translation>
    </message>
    <message>
        <source>Hourly statistics</source>
        <translation>整点统计</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>操作事件</translation>
    </message>
    <message>
        <source>Cannot open the database %1: %2</source>
        <translation>无法打开数据库 %1：%2</translation>
    </message>
    <message>
        <source>Qt&apos;s driver %1 is not installed.</source>
        <translation>未安装 Qt 的 %1 驱动。</translation>
    </message>
    <message>
        <source>there is no such file.</source>
        <translation>文件不存在。</translation>
    </message>
    <message>
        <source>NodeUpdate carried out: %1</source>
        <translation>已执行 NodeUpdate：%1</translation>
    </message>
    <message>
        <source>NodeUpdate names no point or no valid value, and was dropped: %1</source>
        <translation>NodeUpdate 的监控点或取值无效，已丢弃：%1</translation>
    </message>
    <message>
        <source>it was made by a newer version of FSU Scope.</source>
        <translation>它是由更新版本的 FSU Scope 创建的。</translation>
    </message>
    <message>
        <source>Nothing was written to %1: FSU Scope did not make it, and it has tables, such as %2. Name a new or an empty database.</source>
        <translation>未向 %1 写入任何内容：它不是 FSU Scope 创建的，且已有 %2 等表。请指定新的或空的数据库。</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>During engineering work</source>
        <translation>工程标识</translation>
    </message>
    <message>
        <source>The area above it</source>
        <translation>上级区域</translation>
    </message>
    <message>
        <source>Network type</source>
        <translation>局站特征</translation>
    </message>
    <message>
        <source>Maker</source>
        <translation>生产厂家</translation>
    </message>
    <message>
        <source>Engineering state</source>
        <translation>资源工程状态</translation>
    </message>
    <message>
        <source>Storage period</source>
        <translation>存储周期</translation>
    </message>
    <message>
        <source>Relative change</source>
        <translation>百分比阈值</translation>
    </message>
    <message>
        <source>Unit or states</source>
        <translation>单位或状态</translation>
    </message>
    <message>
        <source>Running number</source>
        <translation>告警流水号</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Highest at</source>
        <translation>最大值时间</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Lowest at</source>
        <translation>最小值时间</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>On the hour</source>
        <translation>整点值</translation>
    </message>
    <message>
        <source>does not answer heartbeats, and is dropped</source>
        <translation>不应答心跳，已断开</translation>
    </message>
    <message>
        <source>has connected</source>
        <translation>已连接</translation>
    </message>
    <message>
        <source>has disconnected</source>
        <translation>已断开</translation>
    </message>
    <message>
        <source>%1 bytes that are no frame were skipped</source>
        <translation>跳过了 %1 个不属于任何报文的字节</translation>
    </message>
    <message>
        <source>Its CRC holds by no known variant, so it was not answered.</source>
        <translation>其 CRC 不符合任何已知算法，未予应答。</translation>
    </message>
    <message>
        <source>moved our clock by %1 s</source>
        <translation>将本方时钟调整了 %1 秒</translation>
    </message>
    <message>
        <source>never acknowledged SEND_ALARM %1</source>
        <translation>始终未确认 SEND_ALARM %1</translation>
    </message>
    <message>
        <source>An SC&apos;s ID is seven digits, not &quot;%1&quot;.</source>
        <translation>SC 编号应为七位数字，而不是“%1”。</translation>
    </message>
    <message>
        <source>The database is being written again, with all that was waiting.</source>
        <translation>数据库已恢复写入，积压的记录已全部补写。</translation>
    </message>
    <message>
        <source>The database cannot be written. Its rows will wait. %1</source>
        <translation>无法写入数据库，记录将暂存等待。%1</translation>
    </message>
    <message>
        <source>Control through the lower SC</source>
        <translation>经下级 SC 遥控遥调</translation>
    </message>
    <message>
        <source>Password at the lower SC</source>
        <translation>下级 SC 的登录密码</translation>
    </message>
    <message>
        <source>Lower SC&apos;s clock</source>
        <translation>下级 SC 的时钟</translation>
    </message>
    <message>
        <source>Alarm sync</source>
        <translation>告警同步</translation>
    </message>
    <message>
        <source>%1 (SC: %2)</source>
        <translation>%1（SC：%2）</translation>
    </message>
    <message>
        <source>Give the user name for the lower SC.</source>
        <translation>请输入登录下级 SC 的用户名。</translation>
    </message>
    <message>
        <source>it does not answer LOGIN</source>
        <translation>对方不应答 LOGIN</translation>
    </message>
    <message>
        <source>it does not answer heartbeats</source>
        <translation>对方不应答心跳</translation>
    </message>
    <message>
        <source>Name one point, not a site or a device.</source>
        <translation>请指定一个监控点，而不是站点或设备。</translation>
    </message>
    <message>
        <source>The type of %1 is not known, and a DO and an AO are written differently. Say which it is.</source>
        <translation>%1 的类型未知，而遥控（DO）和遥调（AO）的写法不同。请指定类型。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number that a DO can take.</source>
        <translation>“%1”不是遥控可用的整数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number that an AO can take.</source>
        <translation>“%1”不是遥调可用的数值。</translation>
    </message>
    <message>
        <source>The new password must not be empty, or end with a space.</source>
        <translation>新密码不能为空，也不能以空格结尾。</translation>
    </message>
    <message>
        <source>Be the upper SC</source>
        <translation>作为上级 SC</translation>
    </message>
    <message>
        <source>Intermediate database</source>
        <translation>中间数据库</translation>
    </message>
    <message>
        <source>Be the lower SC</source>
        <translation>作为下级 SC</translation>
    </message>
    <message>
        <source>A SQLite file, mysql://USER@HOST/NAME, postgresql://USER@HOST/NAME or odbc:USER@SOURCE</source>
        <translation>SQLite 文件、mysql://用户@主机/库名、postgresql://用户@主机/库名 或 odbc:用户@数据源</translation>
    </message>
    <message>
        <source>Go to a site&apos;s ID</source>
        <translation>按 ID 定位站点</translation>
    </message>
    <message>
        <source>Open the lower SC&apos;s intermediate database to browse it, audit it, and see whether the connected unit&apos;s data has arrived. Nothing is ever written to it.</source>
        <translation>打开下级 SC 的中间数据库，即可浏览、核查，并比对所连 FSU 的数据是否已到达。不会向其写入任何内容。</translation>
    </message>
    <message>
        <source>Open to read</source>
        <translation>只读打开</translation>
    </message>
    <message>
        <source>A file…</source>
        <translation>选择文件…</translation>
    </message>
    <message>
        <source>SQLite databases (*.sqlite *.sqlite3 *.db);;All files (*)</source>
        <translation>SQLite 数据库 (*.sqlite *.sqlite3 *.db);;所有文件 (*)</translation>
    </message>
    <message>
        <source>What to list, or audit</source>
        <translation>要列出的内容，或 audit（核查）</translation>
    </message>
    <message>
        <source>Ask for its values</source>
        <translation>请求实时数据</translation>
    </message>
    <message>
        <source>While we are logged in as the upper SC, subscribes to the chosen site, device or point</source>
        <translation>以上级 SC 登录后，订阅所选的站点、设备或监控点</translation>
    </message>
    <message>
        <source>Audit the database</source>
        <translation>核查数据库</translation>
    </message>
    <message>
        <source>Reading the database…</source>
        <translation>正在读取数据库…</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>第 %1 页</translation>
    </message>
    <message>
        <source>There are no such rows.</source>
        <translation>没有符合条件的记录。</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>上一页</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>下一页</translation>
    </message>
    <message>
        <source>Audit of the whole database</source>
        <translation>整个数据库的核查结果</translation>
    </message>
    <message>
        <source>Audit of the tables, and of site %1&apos;s rows</source>
        <translation>表结构及站点 %1 记录的核查结果</translation>
    </message>
    <message>
        <source>The audit found nothing wrong.</source>
        <translation>核查未发现问题。</translation>
    </message>
    <message>
        <source>All areas</source>
        <translation>所有区域</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>更多…</translation>
    </message>
    <message>
        <source>What upper SCs ask of it is listed here. Log in on the first tab, or from another program.</source>
        <translation>这里列出上级 SC 发来的请求。请在第一个标签页登录，或用其他程序登录。</translation>
    </message>
    <message>
        <source>197-byte alarms</source>
        <translation>197 字节告警</translation>
    </message>
    <message>
        <source>A new or empty database to fill; by default, a temporary SQLite file</source>
        <translation>要写入的新数据库或空数据库；默认使用临时的 SQLite 文件</translation>
    </message>
    <message>
        <source>Serve it there</source>
        <translation>按此设置提供服务</translation>
    </message>
    <message>
        <source>The simulated site&apos;s lower SC</source>
        <translation>模拟站点的下级 SC</translation>
    </message>
    <message>
        <source>A simulated lower SC answers at %1, with site %2. Its database is %3.</source>
        <translation>模拟下级 SC 在 %1 提供服务，站点为 %2，数据库为 %3。</translation>
    </message>
    <message>
        <source>%1 may read and write, and %2 may only read. Their password is %3.</source>
        <translation>%1 可读写，%2 只读，密码均为 %3。</translation>
    </message>
    <message>
        <source>The lower SC serves the simulated site, for testing an upper SC and for teaching. It runs with the demo.</source>
        <translation>下级 SC 提供模拟站点的数据，用于测试上级 SC 和教学，随演示一起运行。</translation>
    </message>
    <message>
        <source>As the peer</source>
        <translation>跟随对端</translation>
    </message>
    <message>
        <source>To the lower SC at %1</source>
        <translation>发往 %1 的下级 SC</translation>
    </message>
    <message>
        <source>Site/device/signal.number</source>
        <translation>站点/设备/监控点.顺序号</translation>
    </message>
    <message>
        <source>As its ID says</source>
        <translation>按 ID 判断</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>再输一次</translation>
    </message>
    <message>
        <source>For its values; optional</source>
        <translation>选填，用于请求实时数据</translation>
    </message>
    <message>
        <source>Site, site/device, or site/device/signal.number</source>
        <translation>站点、站点/设备，或 站点/设备/监控点.顺序号</translation>
    </message>
    <message>
        <source>Acknowledge alarms</source>
        <translation>应答告警</translation>
    </message>
    <message>
        <source>A lower SC that sends each alarm only once will not send it to the real upper SC.</source>
        <translation>如果下级 SC 每条告警只发一次，正式的上级 SC 将收不到。</translation>
    </message>
    <message>
        <source>Send a count before the IDs</source>
        <translation>在 ID 列表前发送数量</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>登录</translation>
    </message>
    <message>
        <source>Log out</source>
        <translation>登出</translation>
    </message>
    <message>
        <source>Logged in</source>
        <translation>已登录</translation>
    </message>
    <message>
        <source>Logging in</source>
        <translation>正在登录</translation>
    </message>
    <message>
        <source>Give the lower SC&apos;s address and the user name.</source>
        <translation>请输入下级 SC 的地址和用户名。</translation>
    </message>
    <message>
        <source>Send the request</source>
        <translation>发送请求</translation>
    </message>
    <message>
        <source>Name a site, a device or a point.</source>
        <translation>请指定站点、设备或监控点。</translation>
    </message>
    <message>
        <source>Log in, and ask for a site&apos;s values. They appear on the Live and Chart pages, and its alarms on the Alarms page.</source>
        <translation>登录后请求站点的实时数据。数据显示在“实时数据”和“曲线”页，告警显示在“告警”页。</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>实时数据</translation>
    </message>
    <message>
        <source>Only of what is subscribed to</source>
        <translation>仅限已订阅的对象</translation>
    </message>
    <message>
        <source>Set the mode</source>
        <translation>设置模式</translation>
    </message>
    <message>
        <source>Nothing is subscribed to.</source>
        <translation>尚未订阅任何对象。</translation>
    </message>
    <message>
        <source>After logging in, we ask for every site&apos;s alarms.</source>
        <translation>登录后将请求所有站点的告警。</translation>
    </message>
    <message>
        <source>Asked for: %1, of every site.</source>
        <translation>已请求：%1，所有站点。</translation>
    </message>
    <message>
        <source>Asked for: %1, of the subscriptions.</source>
        <translation>已请求：%1，仅限已订阅的对象。</translation>
    </message>
    <message>
        <source>We acknowledge them, so they may not reach the real upper SC.</source>
        <translation>本程序会应答告警，正式的上级 SC 可能因此收不到。</translation>
    </message>
    <message>
        <source>We do not acknowledge them.</source>
        <translation>本程序不应答告警。</translation>
    </message>
    <message>
        <source>Control a point…</source>
        <translation>遥控或遥调…</translation>
    </message>
    <message>
        <source>Sync its alarm table…</source>
        <translation>同步告警表…</translation>
    </message>
    <message>
        <source>Change our password…</source>
        <translation>修改登录密码…</translation>
    </message>
    <message>
        <source>Change the lower SC</source>
        <translation>修改下级 SC</translation>
    </message>
    <message>
        <source>Each needs the write lock open, and is sent once.</source>
        <translation>须先解锁写操作，每项只发送一次。</translation>
    </message>
    <message>
        <source>the lower SC at %1</source>
        <translation>%1 的下级 SC</translation>
    </message>
    <message>
        <source>C interface</source>
        <translation>C 接口</translation>
    </message>
    <message>
        <source>The port for upper SCs (8110); 0 picks one</source>
        <translation>供上级 SC 连接的端口（8110）；0 表示自动选择</translation>
    </message>
    <message>
        <source>Listen on this address (127.0.0.1)</source>
        <translation>在此地址上监听（127.0.0.1）</translation>
    </message>
    <message>
        <source>The user who may read and write (demo)</source>
        <translation>可读写的用户（demo）</translation>
    </message>
    <message>
        <source>The user who may only read (viewer)</source>
        <translation>只读的用户（viewer）</translation>
    </message>
    <message>
        <source>Its seven digits (9900001)</source>
        <translation>七位 SC 编号（9900001）</translation>
    </message>
    <message>
        <source>Send 197-byte alarms, with an NMAlarmID</source>
        <translation>发送含 NMAlarmID 的 197 字节告警</translation>
    </message>
    <message>
        <source>The port of the site&apos;s simulated unit; by default, any</source>
        <translation>站点模拟 FSU 的端口；默认自动选择</translation>
    </message>
    <message>
        <source>Be a simulated lower SC on the C interface, with its intermediate database</source>
        <translation>作为 C 接口的模拟下级 SC，并写入中间数据库</translation>
    </message>
    <message>
        <source>The CRC to send; by default, the peer&apos;s</source>
        <translation>发送时使用的 CRC；默认跟随对端</translation>
    </message>
    <message>
        <source>The text encoding to send; by default, the peer&apos;s, or GBK</source>
        <translation>发送时使用的文本编码；默认跟随对端，否则用 GBK</translation>
    </message>
    <message>
        <source>The silence before a heartbeat, and the wait for its answer (20)</source>
        <translation>空闲多久发送心跳，以及等待应答的时间（20）</translation>
    </message>
    <message>
        <source>The database&apos;s password: </source>
        <translation>数据库密码：</translation>
    </message>
    <message>
        <source>There are more rows. Add --page %1, or --page-size 0 for all.</source>
        <translation>还有更多记录。请加上 --page %1，或用 --page-size 0 列出全部。</translation>
    </message>
    <message>
        <source>Only this site</source>
        <translation>仅限此站点</translation>
    </message>
    <message>
        <source>Only this room</source>
        <translation>仅限此机房</translation>
    </message>
    <message>
        <source>Only this device</source>
        <translation>仅限此设备</translation>
    </message>
    <message>
        <source>Only this signal</source>
        <translation>仅限此监控点</translation>
    </message>
    <message>
        <source>From this date, or date and time</source>
        <translation>起始日期或日期时间</translation>
    </message>
    <message>
        <source>Up to this date, or date and time</source>
        <translation>截止日期或日期时间</translation>
    </message>
    <message>
        <source>Which page (1)</source>
        <translation>页码（1）</translation>
    </message>
    <message>
        <source>Rows on a page (100); 0 is all</source>
        <translation>每页行数（100）；0 表示全部</translation>
    </message>
    <message>
        <source>The site&apos;s ID there, where it is not the one that the unit gives</source>
        <translation>数据库中的站点 ID（与 FSU 给出的不同时使用）</translation>
    </message>
    <message>
        <source>Read or audit the C interface&apos;s intermediate database</source>
        <translation>读取或核查 C 接口的中间数据库</translation>
    </message>
    <message>
        <source>List what a unit has that never arrived in the intermediate database</source>
        <translation>列出 FSU 上有而未到达中间数据库的内容</translation>
    </message>
    <message>
        <source>Say which site, with --site.</source>
        <translation>请用 --site 指定站点。</translation>
    </message>
    <message>
        <source>Give one change at a time.</source>
        <translation>一次只能做一项修改。</translation>
    </message>
    <message>
        <source>--set-point and --value go together.</source>
        <translation>--set-point 和 --value 必须同时使用。</translation>
    </message>
    <message>
        <source>The new password: </source>
        <translation>新密码：</translation>
    </message>
    <message>
        <source>We acknowledge alarms. A lower SC that sends each only once will not send these to the real upper SC.</source>
        <translation>本程序会应答告警。如果下级 SC 每条告警只发一次，正式的上级 SC 将收不到这些告警。</translation>
    </message>
    <message>
        <source>The password at the lower SC: </source>
        <translation>下级 SC 的登录密码：</translation>
    </message>
    <message>
        <source>The lower SC was not reached, or did not answer.</source>
        <translation>未能连接下级 SC，或对方没有应答。</translation>
    </message>
    <message>
        <source>The lower SC; its port is 8110 unless given</source>
        <translation>下级 SC 的地址；端口默认为 8110</translation>
    </message>
    <message>
        <source>Ask for this site&apos;s values</source>
        <translation>请求此站点的实时数据</translation>
    </message>
    <message>
        <source>Only this device or point of the site; may be repeated</source>
        <translation>仅限站点中的此设备或监控点；可重复</translation>
    </message>
    <message>
        <source>When values are sent (timed)</source>
        <translation>数据发送方式（timed）</translation>
    </message>
    <message>
        <source>Between timed values (5)</source>
        <translation>定时发送的间隔（5）</translation>
    </message>
    <message>
        <source>The least severe level to be sent; 0 is none (4)</source>
        <translation>要上报的最低告警级别；0 表示不上报（4）</translation>
    </message>
    <message>
        <source>Ask only for the alarms of what --site and --only name</source>
        <translation>只请求 --site 和 --only 所指对象的告警</translation>
    </message>
    <message>
        <source>Do not acknowledge alarms</source>
        <translation>不应答告警</translation>
    </message>
    <message>
        <source>Take the points&apos; types from this intermediate database</source>
        <translation>从此中间数据库获取监控点的类型</translation>
    </message>
    <message>
        <source>Print every frame too</source>
        <translation>同时输出每条报文</translation>
    </message>
    <message>
        <source>Send one control or set value</source>
        <translation>下发一次遥控或遥调</translation>
    </message>
    <message>
        <source>The point&apos;s type, where its ID does not tell</source>
        <translation>监控点的类型（无法从 ID 判断时使用）</translation>
    </message>
    <message>
        <source>Change our password to FSUSCOPE_NEW_PASSWORD</source>
        <translation>将登录密码改为 FSUSCOPE_NEW_PASSWORD</translation>
    </message>
    <message>
        <source>Set the lower SC&apos;s clock from this computer&apos;s</source>
        <translation>按本机时间校准下级 SC 的时钟</translation>
    </message>
    <message>
        <source>Have the lower SC rewrite its table of active alarms</source>
        <translation>让下级 SC 重写活动告警表</translation>
    </message>
    <message>
        <source>Allow the change</source>
        <translation>允许修改</translation>
    </message>
    <message>
        <source>Our TerminalID (1)</source>
        <translation>本方的 TerminalID（1）</translation>
    </message>
    <message>
        <source>Put a count before the IDs of a request for values</source>
        <translation>请求实时数据时在 ID 列表前加上数量</translation>
    </message>
    <message>
        <source>Be the upper SC on the C interface</source>
        <translation>作为 C 接口的上级 SC</translation>
    </message>
    <message>
        <source>Send no more</source>
        <translation>停止发送</translation>
    </message>
    <message>
        <source>Point list</source>
        <translation>点表</translation>
    </message>
    <message>
        <source>The specification leaves this open. Both ends must agree on it.</source>
        <translation>规范对此未作规定，需双方约定一致。</translation>
    </message>
    <message>
        <source>The sender&apos;s CRC is CRC-16/ARC, not the usual CRC-16/MODBUS.</source>
        <translation>发送方使用 CRC-16/ARC，而不是常用的 CRC-16/MODBUS。</translation>
    </message>
    <message>
        <source>The sender&apos;s CRC is always 0000, so damage would go unnoticed.</source>
        <translation>发送方的 CRC 固定为 0000，报文损坏时无法发现。</translation>
    </message>
    <message>
        <source>The sender&apos;s text is UTF-8, not the usual GBK.</source>
        <translation>发送方的文本是 UTF-8 编码，而不是常用的 GBK。</translation>
    </message>
    <message>
        <source>No usable answer to %1 came from the lower SC.</source>
        <translation>下级 SC 对 %1 没有给出可用的应答。</translation>
    </message>
    <message>
        <source>Look at the frames, and at the link.</source>
        <translation>请查看报文和链路。</translation>
    </message>
    <message>
        <source>%1 is known as %2, and would be written as %3.</source>
        <translation>已知 %1 是 %2，却将按 %3 写入。</translation>
    </message>
    <message>
        <source>A float and an integer have different bytes, so the wrong type sends a wrong value.</source>
        <translation>浮点数和整数的字节不同，类型错误会导致下发的值错误。</translation>
    </message>
    <message>
        <source>The lower SC took it, but the link ended or fell silent before it was read back.</source>
        <translation>下级 SC 已接受，但回读之前连接已断开或没有应答。</translation>
    </message>
    <message>
        <source>Site %1 is not in M_Site.</source>
        <translation>M_Site 中没有站点 %1。</translation>
    </message>
    <message>
        <source>M_Site has no rows.</source>
        <translation>M_Site 中没有任何记录。</translation>
    </message>
    <message>
        <source>The lower SC has not filled this database, or it is another one.</source>
        <translation>下级 SC 尚未写入此数据库，或者选错了数据库。</translation>
    </message>
    <message>
        <source>Another lower SC is filling %1. Stop it, or name another database.</source>
        <translation>另一个下级 SC 正在写入 %1。请先停止它，或指定其他数据库。</translation>
    </message>
    <message>
        <source>%1 (SC)</source>
        <translation>%1（SC）</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date or a time such as 2026-12-24 21:17.</source>
        <translation>“%1”不是日期或时间。示例：2026-12-24 21:17。</translation>
    </message>
    <message>
        <source>%1 does not apply to %2.</source>
        <translation>%1 不适用于 %2。</translation>
    </message>
    <message>
        <source>Only what is within this area</source>
        <translation>仅限此区域之内</translation>
    </message>
    <message>
        <source>This computer slept, or its clock was put forward, from %1 to %2.</source>
        <translation>本机在 %1 至 %2 之间休眠过，或时钟被调快。</translation>
    </message>
    <message>
        <source>Nothing was recorded in between, and writes are locked again. A unit may have kept that time&apos;s data in its history.</source>
        <translation>这段时间没有任何记录，写操作已重新锁定。FSU 的历史数据中可能存有这段时间的数据。</translation>
    </message>
    <message>
        <source>This computer&apos;s clock was set back from %1 to %2.</source>
        <translation>本机时钟从 %1 被调回到 %2。</translation>
    </message>
    <message>
        <source>All is kept, and messages stay in their order, but times from before and after overlap. Writes are locked again.</source>
        <translation>所有数据均已保留，报文顺序不变，但调整前后的时间有重叠。写操作已重新锁定。</translation>
    </message>
    <message>
        <source>%1 cannot be written, so changes to the settings will not be remembered.</source>
        <translation>无法写入 %1，对设置的更改不会被记住。</translation>
    </message>
    <message>
        <source>The settings file was damaged. What could be read of it is in use, and the file is kept as %1. Profiles and sessions are not affected.</source>
        <translation>设置文件已损坏。其中可读的部分仍在使用，原文件保留为 %1。连接配置和会话不受影响。</translation>
    </message>
    <message>
        <source>The first %1 are shown. Copy and Save take them all.</source>
        <translation>此处只显示前 %1 条，“复制”和“保存”包含全部。</translation>
    </message>
    <message>
        <source>Commissioning a site</source>
        <translation>调测验收一个站点</translation>
    </message>
    <message>
        <source>Diagnosing a unit</source>
        <translation>诊断一台 FSU</translation>
    </message>
    <message>
        <source>Teaching a class</source>
        <translation>培训授课</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>Licences</source>
        <translation>许可证</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>在本页查找</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Reset panes and columns</source>
        <translation>恢复默认的窗格和列宽</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>%1 is required</source>
        <translation>缺少 %1</translation>
    </message>
    <message>
        <source>This was not expected: %1</source>
        <translation>无法识别：%1</translation>
    </message>
    <message>
        <source>%1 takes no value</source>
        <translation>%1 不带值</translation>
    </message>
    <message>
        <source>%1 may be given only once</source>
        <translation>%1 只能指定一次</translation>
    </message>
    <message>
        <source>%1 needs a value</source>
        <translation>%1 需要一个值</translation>
    </message>
    <message>
        <source>COMMAND</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>The B interface</source>
        <translation>B 接口</translation>
    </message>
    <message>
        <source>Dialects</source>
        <translation>各运营商的差异</translation>
    </message>
    <message>
        <source>Captures and frames</source>
        <translation>抓包和帧</translation>
    </message>
    <message>
        <source>The checks of an acceptance run, in the order of the report.</source>
        <translation>验收时的各检查项，顺序与报告一致。</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>依据</translation>
    </message>
    <message>
        <source>The exit code is 0 when done, 1 on a refusal or a failed check, 2 on wrong usage or unreadable input, and 3 with no answer or an unknown outcome.</source>
        <translation>退出码：0 表示完成，1 表示被拒绝或检查不通过，2 表示用法有误或输入无法读取，3 表示无应答或结果未知。</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>For every command</source>
        <translation>所有命令通用</translation>
    </message>
    <message>
        <source>Print every command, finding or check as Markdown, or the man page</source>
        <translation>以 Markdown 列出全部命令、问题或检查项，或输出 man 手册页</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>commission a field supervision unit from the command line</source>
        <translation>在命令行中调测动环监控单元</translation>
    </message>
    <message>
        <source>DESCRIPTION</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>SEE ALSO</source>
        <translation>参见</translation>
    </message>
    <message>
        <source>Reading back: %1 / %2</source>
        <translation>正在回读：%1 / %2</translation>
    </message>
    <message>
        <source>Writes</source>
        <translation>写操作</translation>
    </message>
    <message>
        <source>More replies came than were asked for: the link repeats or delays them.</source>
        <translation>收到的应答比请求多：链路在重发或延迟应答。</translation>
    </message>
    <message>
        <source>Look at the serial server&apos;s or the FSU&apos;s resending.</source>
        <translation>请检查串口服务器或 FSU 的重发设置。</translation>
    </message>
    <message>
        <source>The link repeats or delays replies, and this one may be an earlier request&apos;s.</source>
        <translation>链路在重发或延迟应答，这条应答可能属于之前的请求。</translation>
    </message>
    <message>
        <source>Look at the door, or read its records, before you repeat it.</source>
        <translation>重试前请先查看门的状态或读取记录。</translation>
    </message>
    <message>
        <source>This deletes, changes a password, or switches or sets live equipment. It cannot be undone.</source>
        <translation>该命令会删除数据、修改密码，或遥控、设置在用设备，且无法撤销。</translation>
    </message>
    <message>
        <source>Check the bytes against the device&apos;s manual.</source>
        <translation>请对照设备手册核对字节。</translation>
    </message>
    <message>
        <source>Nothing was written: the warnings need a second confirmation.</source>
        <translation>未写入：有警告需要二次确认。</translation>
    </message>
    <message>
        <source>Read them, and confirm if they are as you mean.</source>
        <translation>请看过警告，确认无误后再发送。</translation>
    </message>
    <message>
        <source>It was not sent: the link, the address or the device at it is not the one that was reviewed.</source>
        <translation>未发送：链路、地址或该地址上的设备与核对时不一致。</translation>
    </message>
    <message>
        <source>Check what you are connected to, and review again.</source>
        <translation>请确认当前连接的是哪台设备，再重新核对。</translation>
    </message>
    <message>
        <source>It was not sent: nothing shows that the unit at this address is the one named.</source>
        <translation>未发送：无法确认该地址上的 FSU 就是指定的那一台。</translation>
    </message>
    <message>
        <source>The snapshot leaves out what did not come whole: %1.</source>
        <translation>以下内容未能完整读取，没有存入快照：%1。</translation>
    </message>
    <message>
        <source>A restore leaves those as they are.</source>
        <translation>恢复快照时不会改动这些内容。</translation>
    </message>
    <message>
        <source>The unit&apos;s identity is not confirmed: neither its replies nor a LOGIN from its address carry an ID.</source>
        <translation>FSU 身份未确认：它的应答中没有 ID，该地址也没有发来过 LOGIN。</translation>
    </message>
    <message>
        <source>Make sure by its label or its cable that it is the one you mean.</source>
        <translation>请核对设备标签或网线，确认是要操作的那一台。</translation>
    </message>
    <message>
        <source>This removes %1 from the device.</source>
        <translation>将从设备上删除 %1。</translation>
    </message>
    <message>
        <source>Check that it is meant to go.</source>
        <translation>请确认确实要删除。</translation>
    </message>
    <message>
        <source>The point&apos;s set value, %1, is sent with it, and is read back too.</source>
        <translation>该点的设定值 %1 会一并下发，并回读核对。</translation>
    </message>
    <message>
        <source>For a unit that alters it, the profile can leave it out.</source>
        <translation>如果 FSU 会改动设定值，可在连接配置中选择不下发。</translation>
    </message>
    <message>
        <source>%1 was sent with the vendor&apos;s own %2, and reads back without it.</source>
        <translation>%1 下发时带有厂家自定义的 %2，回读时已经没有了。</translation>
    </message>
    <message>
        <source>Ask the vendor whether the unit still has it.</source>
        <translation>请向厂家确认 FSU 是否还保留该项。</translation>
    </message>
    <message>
        <source>The file has its name and size, and the unit does not let it be read back.</source>
        <translation>文件名和大小正确，但 FSU 不允许回读该文件。</translation>
    </message>
    <message>
        <source>Check it on the unit before relying on it.</source>
        <translation>使用前请在 FSU 上核对。</translation>
    </message>
    <message>
        <source>%1 was not replaced: the unit would not give the new file its mode, %2.</source>
        <translation>未替换 %1：FSU 不允许把新文件的权限设为 %2。</translation>
    </message>
    <message>
        <source>Use an account that may change modes. The new file keeps its .tmp name.</source>
        <translation>请换用可以修改权限的账号。新文件仍保留 .tmp 后缀。</translation>
    </message>
    <message>
        <source>Parameter %1 has no name.</source>
        <translation>第 %1 个参数没有名称。</translation>
    </message>
    <message>
        <source>The device has no parameter &quot;%1&quot;. It has: %2. A new one needs its name, type and value.</source>
        <translation>装置没有参数“%1”，现有参数：%2。新增参数需同时给出名称、类型和值。</translation>
    </message>
    <message>
        <source>The parameters are sent as one list, so the device&apos;s own must be read first.</source>
        <translation>模型参数是整表下发的，必须先读到装置现有的参数。</translation>
    </message>
    <message>
        <source>Parameter &quot;%1&quot; is given twice.</source>
        <translation>参数“%1”重复了。</translation>
    </message>
    <message>
        <source>Its own type</source>
        <translation>类型随 FSU</translation>
    </message>
    <message>
        <source>The tunnel&apos;s P_subDevType; by default, as the FSU sends it</source>
        <translation>透传的 P_subDevType；默认与 FSU 发来的一致</translation>
    </message>
    <message>
        <source>The command&apos;s fields, by the specification&apos;s names; a model parameter by its own</source>
        <translation>命令的字段，使用规范中的名称；模型参数用它自己的名称</translation>
    </message>
    <message>
        <source>Not sent: the unit&apos;s encoding, %2, has no character &quot;%1&quot;.</source>
        <translation>未发送：FSU 使用的 %2 编码中没有“%1”这个字符。</translation>
    </message>
    <message>
        <source>Write the text without it. If the unit takes UTF-8, set that as its text encoding.</source>
        <translation>请去掉该字符。如果 FSU 支持 UTF-8，可把文本编码设为 UTF-8。</translation>
    </message>
    <message>
        <source>Not sent: %1 holds asterisks in place of a password, and the unit has none there to keep.</source>
        <translation>未发送：%1 中的密码已被星号遮盖，FSU 上也没有可沿用的密码。</translation>
    </message>
    <message>
        <source>A session never holds passwords. Enter it on the unit&apos;s own page, or in a raw request.</source>
        <translation>会话从不保存密码。请在 FSU 自己的页面上填写，或通过原始报文下发。</translation>
    </message>
    <message>
        <source>Not sent: the request holds asterisks in place of a password.</source>
        <translation>未发送：报文中的密码是星号。</translation>
    </message>
    <message>
        <source>Text copied from a session is masked. Type the real password in their place.</source>
        <translation>从会话中复制的内容已遮盖密码。请把星号换成真实密码。</translation>
    </message>
    <message>
        <source>a different file of that name is there already.</source>
        <translation>已有一个内容不同的同名文件。</translation>
    </message>
    <message>
        <source>it is not a plain file</source>
        <translation>这不是普通文件</translation>
    </message>
    <message>
        <source>it is a session, or a part of one.</source>
        <translation>这是会话文件或其附属文件。</translation>
    </message>
    <message>
        <source>this command reads that file.</source>
        <translation>本命令要读取该文件。</translation>
    </message>
    <message>
        <source>there are no rows to save, and the file of that name is not empty.</source>
        <translation>没有可保存的数据行，而同名文件里已有内容。</translation>
    </message>
    <message>
        <source>%1 bytes, masked</source>
        <translation>%1 字节，已遮盖</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may mean %2 or %3 in a table with decimal commas or semicolons. Write one of those.</source>
        <translation>表格以逗号作小数点或以分号分隔，“%1”可能是 %2，也可能是 %3。请改写成其中之一。</translation>
    </message>
    <message>
        <source>the folder for temporary files, %1, is full or cannot be written</source>
        <translation>临时文件夹 %1 已满或不可写</translation>
    </message>
    <message>
        <source>It holds asterisks in place of a password. Type the password, or leave this value out.</source>
        <translation>其中的密码已被星号遮盖。请输入真实密码，或不填此值。</translation>
    </message>
    <message>
        <source>No point that this row could set is called &quot;%1&quot;. Give its ID (监控点ID).</source>
        <translation>此行可设置的监控点中没有名为“%1”的。请填写监控点ID。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is the name of %2, but the row&apos;s IDs are those of %3.</source>
        <translation>“%1”是 %2 的名称，而此行的 ID 指向 %3。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; seems to be one of the points of %2, but none is called so. Give its SignalNumber (顺序号), or * for all.</source>
        <translation>“%1”像是 %2 下的某一个监控点，但没有同名的。请填写顺序号，或填 * 表示全部。</translation>
    </message>
    <message>
        <source>No device is called &quot;%1&quot;. It may be one of: %2</source>
        <translation>没有名为“%1”的设备。可能是：%2</translation>
    </message>
    <message>
        <source>The device&apos;s name is blank. Write it, or * for every device.</source>
        <translation>设备名称为空。请填写，或填 * 表示所有设备。</translation>
    </message>
    <message>
        <source>Several devices are called &quot;%1&quot;: %2. Give the DeviceID (设备ID).</source>
        <translation>有多台设备名为“%1”：%2。请填写设备ID。</translation>
    </message>
    <message>
        <source>* means every device, but &quot;%1&quot; is the name of one. Clear one of the two.</source>
        <translation>* 表示所有设备，而“%1”是其中一台的名称。请清空其中一格。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in %2 is a device&apos;s name, but its column is not headed DeviceName (设备名称).</source>
        <translation>%2 中的“%1”是设备名称，但该列的表头不是“设备名称”。</translation>
    </message>
    <message>
        <source>The formula &quot;%1&quot; may never have been calculated. Type its value, or recalculate the workbook in a spreadsheet and save it.</source>
        <translation>公式“%1”可能从未计算过。请直接填入数值，或用表格软件重新计算后保存。</translation>
    </message>
    <message>
        <source>This column may hold the thresholds, and the levels would be set without them. Head it %1, or remove it.</source>
        <translation>此列可能是门限；若忽略它，就只会改告警级别。请把表头改为 %1，或删除此列。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may be the threshold that is meant, and so may column %2. Remove one.</source>
        <translation>“%1”和 %2 所在列都可能是要下发的门限。请删除其中一列。</translation>
    </message>
    <message>
        <source>Replace a session?</source>
        <translation>覆盖会话？</translation>
    </message>
    <message>
        <source>%1 is a session, or a part of one. What it holds would be lost.</source>
        <translation>%1 是会话文件或其附属文件，覆盖后其中的记录将丢失。</translation>
    </message>
    <message>
        <source>Unicom: send limits without the set value</source>
        <translation>联通：下发门限时不带设定值</translation>
    </message>
    <message>
        <source>Mask door card numbers</source>
        <translation>遮盖门禁卡号</translation>
    </message>
    <message>
        <source>Do not mask door card numbers</source>
        <translation>不遮盖门禁卡号</translation>
    </message>
    <message>
        <source>Let a download replace a different file of the same name</source>
        <translation>允许下载的文件覆盖内容不同的同名文件</translation>
    </message>
    <message>
        <source>Let the output replace an input or a session, or an empty table replace one with rows</source>
        <translation>允许输出覆盖输入文件或会话，或用空表覆盖有数据的表</translation>
    </message>
    <message>
        <source>To overwrite it, add --replace.</source>
        <translation>如需覆盖，请加 --replace。</translation>
    </message>
    <message>
        <source>Standard output cannot be written. The run goes on, so that no write is cut short.</source>
        <translation>无法写入标准输出。命令继续运行，以免中断对设备的写入。</translation>
    </message>
    <message>
        <source>The text encoding to send; by default, the unit&apos;s own</source>
        <translation>发送时使用的文本编码；默认跟随 FSU</translation>
    </message>
    <message>
        <source>%1 has a unit after its number: &quot;%2&quot;.</source>
        <translation>%1 的数值后面带了单位：“%2”。</translation>
    </message>
    <message>
        <source>The number was read. An SC may take it for text, so ask the vendor to leave the unit out.</source>
        <translation>已按数值读取。SC 可能会把它当作文本，请厂家去掉单位。</translation>
    </message>
    <message>
        <source>%1 is %2, and this device gives humidity in tenths.</source>
        <translation>%1 为 %2，该装置的湿度以 0.1 为单位。</translation>
    </message>
    <message>
        <source>The FSU sends heartbeats for several ports (%1), so nothing was sent.</source>
        <translation>FSU 为多个端口（%1）发送心跳，因此未发送任何内容。</translation>
    </message>
    <message>
        <source>Give the door&apos;s sub-device address.</source>
        <translation>请指定门禁的子设备地址。</translation>
    </message>
    <message>
        <source>The unit reports %1, which its configuration of this device leaves out. The device goes back without them.</source>
        <translation>FSU 上报了 %1，但它给出的该设备配置中没有这些监控点。写回的设备配置将不含它们。</translation>
    </message>
    <message>
        <source>Read the configuration again. If they are still missing, ask the vendor first.</source>
        <translation>请重新读取配置。若仍然缺少，请先询问厂家。</translation>
    </message>
    <message>
        <source>%1 now reads &quot;%2&quot;, although it was to stay &quot;%3&quot;.</source>
        <translation>%1 现在读出为“%2”，而它本应保持为“%3”。</translation>
    </message>
    <message>
        <source>The SC refused the END of alarm %1.</source>
        <translation>SC 拒收了告警 %1 的结束报文。</translation>
    </message>
    <message>
        <source>Unless the unit sends it again, the alarm still stands at the SC. Check it there.</source>
        <translation>如果 FSU 不重发，该告警在 SC 上仍未消除。请到 SC 上核实。</translation>
    </message>
    <message>
        <source>No answer from the SC follows the END of alarm %1.</source>
        <translation>告警 %1 的结束报文之后没有 SC 的应答。</translation>
    </message>
    <message>
        <source>Unless the unit sends it again, the alarm may still stand at the SC. Check it there.</source>
        <translation>如果 FSU 不重发，该告警在 SC 上可能仍未消除。请到 SC 上核实。</translation>
    </message>
    <message>
        <source>The alarm began with serial %1, and its END has serial %2.</source>
        <translation>告警开始时的序号是 %1，结束报文的序号却是 %2。</translation>
    </message>
    <message>
        <source>An SC that pairs by serial keeps the alarm standing. Ask the vendor to use one serial.</source>
        <translation>按序号配对的 SC 不会消除该告警。请厂家让开始和结束使用同一序号。</translation>
    </message>
    <message>
        <source>The END of alarm %1 has a time no later than its BEGIN&apos;s.</source>
        <translation>告警 %1 的结束时间不晚于开始时间。</translation>
    </message>
    <message>
        <source>The alarm&apos;s length is taken from when the two reports arrived.</source>
        <translation>持续时长按两条报文的到达时间计算。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time zone. Give one such as UTC+8 or Asia/Shanghai.</source>
        <translation>“%1”不是时区。请写成 UTC+8 或 Asia/Shanghai 这样的形式。</translation>
    </message>
    <message>
        <source>its site is at %1, not %2, and a session keeps its time zone</source>
        <translation>该会话的站点时区是 %1，不是 %2；会话的时区不能更改</translation>
    </message>
    <message>
        <source>Could not be read</source>
        <translation>未能读取</translation>
    </message>
    <message>
        <source>%1 reads %2, beyond %3 (%4), and no alarm stands</source>
        <translation>%1 为 %2，已越过 %3（%4），但没有告警</translation>
    </message>
    <message>
        <source>Critical ones: %1.</source>
        <translation>其中一级告警 %1 条。</translation>
    </message>
    <message>
        <source>Readings beyond their threshold with no alarm: %1.</source>
        <translation>越限但未告警的监控点：%1 个。</translation>
    </message>
    <message>
        <source>Alarms seen: %1. None has a report that can be timed.</source>
        <translation>共有 %1 条告警，但都无法计算上报时延。</translation>
    </message>
    <message>
        <source>%1: its beginning was never reported</source>
        <translation>%1：未上报告警开始</translation>
    </message>
    <message>
        <source>Alarms seen: %1. None both began and ended while we listened.</source>
        <translation>共有 %1 条告警，但没有一条在监听期间既开始又结束。</translation>
    </message>
    <message>
        <source>Ends that do not close their alarm at the SC: %1.</source>
        <translation>无法在 SC 上消除告警的结束报文：%1 条。</translation>
    </message>
    <message>
        <source>%1: its end was never reported</source>
        <translation>%1：未上报告警结束</translation>
    </message>
    <message>
        <source>Alarms seen: %1. None was due to be reported while we listened.</source>
        <translation>共有 %1 条告警，但监听期间没有应上报的。</translation>
    </message>
    <message>
        <source>A site is handed over with no alarm, and no reading that should raise one.</source>
        <translation>交付时站点不应有告警，也不应有越限的测量值。</translation>
    </message>
    <message>
        <source>The unit logged in %1 times in a row and reported nothing: it does not accept the answer to its LOGIN.</source>
        <translation>FSU 连续注册 %1 次且没有任何上报：它不接受 LOGIN 的应答。</translation>
    </message>
    <message>
        <source>Give the unit the user name and password that the SC expects. If it keeps logging in, its log says what it refuses in the answer.</source>
        <translation>在 FSU 上设置 SC 要求的用户名和密码。如果反复注册，请查看 FSU 日志，确认它为何不接受应答。</translation>
    </message>
    <message>
        <source>%1 failed or came back short. %2</source>
        <translation>%1 失败或应答不完整。%2</translation>
    </message>
    <message>
        <source>%1 came back short. Left out: %2.</source>
        <translation>%1 的应答不完整，缺少 %2 项。</translation>
    </message>
    <message>
        <source>The unit gives no alarm points, so its alarms cannot be read.</source>
        <translation>FSU 不返回告警量，无法读取告警状态。</translation>
    </message>
    <message>
        <source>Alarm points whose state cannot be read: %1.</source>
        <translation>状态无法读取的告警量：%1 个。</translation>
    </message>
    <message>
        <source>The run ended before it came to the file service.</source>
        <translation>尚未检查文件服务，本次检查就已结束。</translation>
    </message>
    <message>
        <source>No message from the unit could be read.</source>
        <translation>FSU 的报文都无法解析。</translation>
    </message>
    <message>
        <source>No answer to its LOGIN was seen.</source>
        <translation>没有看到 LOGIN 的应答。</translation>
    </message>
    <message>
        <source>This dialect does not report it.</source>
        <translation>该协议版本不上报此项。</translation>
    </message>
    <message>
        <source>%1 was not sent for every device.</source>
        <translation>没有对所有设备发送 %1。</translation>
    </message>
    <message>
        <source>Not read: %1</source>
        <translation>未读到：%1</translation>
    </message>
    <message>
        <source>The configuration of some devices was not read.</source>
        <translation>部分设备的配置未读到。</translation>
    </message>
    <message>
        <source>This dialect does not say when a value was sampled.</source>
        <translation>该协议版本不提供采样时间。</translation>
    </message>
    <message>
        <source>Values with no time stamp that can be read: %1.</source>
        <translation>没有有效时间戳的测量值：%1 个。</translation>
    </message>
    <message>
        <source>Or the unit&apos;s clock is slow: it sends nothing else to tell the time by.</source>
        <translation>也可能是 FSU 时钟偏慢：除采样时间外，它没有提供其他时间。</translation>
    </message>
    <message>
        <source>No main measurement was followed for 5 minutes.</source>
        <translation>没有哪个主要测量值被连续观察满 5 分钟。</translation>
    </message>
    <message>
        <source>Batteries with a voltage that is not valid: %1.</source>
        <translation>含无效电压值的电池组：%1 组。</translation>
    </message>
    <message>
        <source>%1: switched off by its level</source>
        <translation>%1：告警级别设置使该告警被关闭</translation>
    </message>
    <message>
        <source>Alarms that have no threshold or are switched off: %1.</source>
        <translation>未设门限或已被关闭的告警：%1 个。</translation>
    </message>
    <message>
        <source>An alarm with no threshold, or with level 0, never comes.</source>
        <translation>未设门限或级别为 0 的告警永远不会产生。</translation>
    </message>
    <message>
        <source>Its time stamps are %1 ahead of its own clock.</source>
        <translation>时间戳比 FSU 自身的时钟快 %1。</translation>
    </message>
    <message>
        <source>Its time stamps are %1 from the site&apos;s time, which does not tell their zone.</source>
        <translation>时间戳与站点时间相差 %1，无法判断其时区。</translation>
    </message>
    <message>
        <source>Its time stamps are in the site&apos;s time zone.</source>
        <translation>时间戳与站点时区一致。</translation>
    </message>
    <message>
        <source>%1 % in use at the peak, at %2.</source>
        <translation>占用率峰值 %1 %，出现在 %2。</translation>
    </message>
    <message>
        <source>%1 % in use at the peak.</source>
        <translation>占用率峰值 %1 %。</translation>
    </message>
    <message>
        <source>Check this computer&apos;s clock and the site&apos;s zone first. Then set the unit&apos;s zone, and sync its clock.</source>
        <translation>先核对本机时钟和站点时区，再设置 FSU 的时区并校时。</translation>
    </message>
    <message>
        <source>Not compared, because its read failed or came back short: %1</source>
        <translation>读取失败或不完整，未作比较：%1</translation>
    </message>
    <message>
        <source>The comparison is incomplete. No difference was found in what could be read.</source>
        <translation>比较不完整。能读到的部分未发现不同。</translation>
    </message>
    <message>
        <source>Nothing differs in what was compared: %1.</source>
        <translation>已比较的内容没有差异：%1。</translation>
    </message>
    <message>
        <source>Items that failed: %1.</source>
        <translation>不合格 %1 项。</translation>
    </message>
    <message>
        <source>Checks whose evidence could not be read: %1.</source>
        <translation>数据未能读取的检查 %1 项。</translation>
    </message>
    <message>
        <source>Sensors of the walk test that are not tested: %1.</source>
        <translation>尚未对点的传感器 %1 个。</translation>
    </message>
    <message>
        <source>Checks that need attention: %1.</source>
        <translation>需关注 %1 项。</translation>
    </message>
    <message>
        <source>Checks that this kind of run does not cover: %1.</source>
        <translation>本次检查方式不涉及 %1 项。</translation>
    </message>
    <message>
        <source>Measurements that were not compared with a meter: %1.</source>
        <translation>未用仪表比对的测量值 %1 个。</translation>
    </message>
    <message>
        <source>Site passed</source>
        <translation>验收通过</translation>
    </message>
    <message>
        <source>Acceptance incomplete</source>
        <translation>验收未完成</translation>
    </message>
    <message>
        <source>Site not passed</source>
        <translation>验收未通过</translation>
    </message>
    <message>
        <source>Not passed.</source>
        <translation>未通过。</translation>
    </message>
    <message>
        <source>Passed.</source>
        <translation>通过。</translation>
    </message>
    <message>
        <source>Incomplete.</source>
        <translation>未完成。</translation>
    </message>
    <message>
        <source>What came does not show this.</source>
        <translation>收到的报文无法判断此项。</translation>
    </message>
    <message>
        <source>This computer has no network address.</source>
        <translation>本机没有网络地址。</translation>
    </message>
    <message>
        <source>%1 is this computer&apos;s own address.</source>
        <translation>%1 是本机自己的地址。</translation>
    </message>
    <message>
        <source>Unless the unit is simulated here, give this computer another address in its subnet.</source>
        <translation>如果不是在本机模拟 FSU，请把本机改为同一网段内的其他地址。</translation>
    </message>
    <message>
        <source>No FSUID was given, so the unit was asked nothing.</source>
        <translation>未填写 FSUID，因此没有向 FSU 发送请求。</translation>
    </message>
    <message>
        <source>That shows only once the unit takes a request.</source>
        <translation>FSU 接受请求后才能判断。</translation>
    </message>
    <message>
        <source>It answers to any FSUID, so this one could not be confirmed.</source>
        <translation>FSU 对任何 FSUID 都应答，无法确认所填的是否正确。</translation>
    </message>
    <message>
        <source>Its reply names no FSUID, so this one could not be confirmed.</source>
        <translation>应答中没有 FSUID，无法确认所填的是否正确。</translation>
    </message>
    <message>
        <source>It takes a wrong token too.</source>
        <translation>错误的 Token 它也接受。</translation>
    </message>
    <message>
        <source>It checks no password: it answered a request that was signed with a wrong one. Ours may be wrong, and anyone who can reach the unit can call it.</source>
        <translation>FSU 不校验密码：用错误密码签名的请求也得到了应答。所填密码未必正确，而且任何能连到它的人都能调用它。</translation>
    </message>
    <message>
        <source>Check the FSUID against the unit&apos;s own settings, and then the password: some firmware gives this Result for a wrong token.</source>
        <translation>请先对照 FSU 自身的设置核对 FSUID，再核对密码：有的固件在 Token 错误时也返回这个 Result。</translation>
    </message>
    <message>
        <source>Status request</source>
        <translation>状态查询</translation>
    </message>
    <message>
        <source>%1. An alarm&apos;s time is by the unit&apos;s clock and any other by ours, unless it says otherwise.</source>
        <translation>%1。除另有注明外，告警时间按 FSU 时钟，其余时间按测试电脑时钟。</translation>
    </message>
    <message>
        <source>Threshold template</source>
        <translation>门限模板</translation>
    </message>
    <message>
        <source>%1 by the unit&apos;s clock</source>
        <translation>%1（FSU 时钟）</translation>
    </message>
    <message>
        <source>%1 by our clock</source>
        <translation>%1（测试电脑时钟）</translation>
    </message>
    <message>
        <source>not counted: an alarm from before the test, %1</source>
        <translation>未计入：对点开始前的告警，%1</translation>
    </message>
    <message>
        <source>not counted: an alarm that does not say when it began</source>
        <translation>未计入：告警没有带发生时间</translation>
    </message>
    <message>
        <source>The unit has given no value for %1 lately, so there is nothing to compare with.</source>
        <translation>FSU 最近没有上送“%1”的数值，无法比对。</translation>
    </message>
    <message>
        <source>The SC refused the END</source>
        <translation>SC 拒收结束报文</translation>
    </message>
    <message>
        <source>The SC did not answer the END</source>
        <translation>SC 未应答结束报文</translation>
    </message>
    <message>
        <source>The END has another serial</source>
        <translation>结束报文序号不符</translation>
    </message>
    <message>
        <source>The times are by the unit&apos;s clock, which differs from ours by %1.</source>
        <translation>以下时间按 FSU 时钟，与测试电脑相差 %1。</translation>
    </message>
    <message>
        <source>The times are by the unit&apos;s clock.</source>
        <translation>以下时间按 FSU 时钟。</translation>
    </message>
    <message>
        <source>it is read-only, or has gone</source>
        <translation>文件只读或已不存在</translation>
    </message>
    <message>
        <source>Duration (s)</source>
        <translation>持续时长（秒）</translation>
    </message>
    <message>
        <source>Not cleanly ended</source>
        <translation>未正常结束</translation>
    </message>
    <message>
        <source>The END&apos;s own time is no later than the BEGIN&apos;s. The length is by our clock.</source>
        <translation>结束报文中的时间不晚于开始时间，持续时长按本机时钟计算。</translation>
    </message>
    <message>
        <source>%1. By the unit it ended at %2, but it may still stand at the SC.</source>
        <translation>%1。FSU 称告警已于 %2 结束，但在 SC 上可能仍未消除。</translation>
    </message>
    <message>
        <source>Not cleanly ended (%1)</source>
        <translation>未正常结束（%1）</translation>
    </message>
    <message>
        <source>Site&apos;s time zone</source>
        <translation>站点时区</translation>
    </message>
    <message>
        <source>This computer&apos;s: %1</source>
        <translation>默认同本机：%1</translation>
    </message>
    <message>
        <source>Not a number</source>
        <translation>不是数值</translation>
    </message>
    <message>
        <source>The change holds only until this session is closed. %1</source>
        <translation>此修改未能保存，关闭会话后即失效。%1</translation>
    </message>
    <message>
        <source>The template and notes count for this run only.</source>
        <translation>模板和备注仅对本次运行有效。</translation>
    </message>
    <message>
        <source>Give a stored session this computer&apos;s imported names</source>
        <translation>把本机导入的字典存入已有的会话</translation>
    </message>
    <message>
        <source>The site&apos;s time zone, such as UTC+8. By default, the session&apos;s; this computer&apos;s for a unit; UTC+8 for a file</source>
        <translation>站点时区，如 UTC+8。默认沿用会话的时区；连接设备时同本机；读文件时为 UTC+8</translation>
    </message>
    <message>
        <source>Lasted %1 by our clock</source>
        <translation>按本机时钟持续 %1</translation>
    </message>
    <message>
        <source>Drop the template that the session holds</source>
        <translation>移除会话中保存的门限模板</translation>
    </message>
    <message>
        <source>Give --template or --no-template, not both.</source>
        <translation>--template 和 --no-template 不能同时使用。</translation>
    </message>
    <message>
        <source>The values are whole hours old, or their time stamps are in another zone.</source>
        <translation>这些值已过时整数个小时，或其时间戳属于其他时区。</translation>
    </message>
    <message>
        <source>It has stopped giving a value for %1.</source>
        <translation>它已不再给出 %1 的值。</translation>
    </message>
    <message>
        <source>Check the device and its cable.</source>
        <translation>请检查该设备及其线缆。</translation>
    </message>
    <message>
        <source>Settings of the template that the unit lacks: %1.</source>
        <translation>模板中有而 FSU 缺少的设置：%1 项。</translation>
    </message>
    <message>
        <source>It gave no clear answer to a wrong token, so we cannot tell whether it checks ours.</source>
        <translation>它对错误的 Token 没有明确应答，因此无法判断它是否校验 Token。</translation>
    </message>
    <message>
        <source>Correct the password</source>
        <translation>更正密码</translation>
    </message>
    <message>
        <source>Connect again</source>
        <translation>重新连接</translation>
    </message>
    <message>
        <source>Type what is set in the unit. A new session starts with it, and nothing in the unit is changed.</source>
        <translation>请输入 FSU 上配置的用户名和密码。将用它们开始新的会话，不会改动 FSU 的任何设置。</translation>
    </message>
    <message>
        <source>Close the tab</source>
        <translation>关闭标签页</translation>
    </message>
    <message>
        <source>Next session</source>
        <translation>下一个会话</translation>
    </message>
    <message>
        <source>Previous session</source>
        <translation>上一个会话</translation>
    </message>
    <message>
        <source>Monitoring</source>
        <translation>监控</translation>
    </message>
    <message>
        <source>Commissioning</source>
        <translation>开通调测</translation>
    </message>
    <message>
        <source>Troubleshooting</source>
        <translation>排查</translation>
    </message>
    <message>
        <source>Other links</source>
        <translation>其他接口</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>教学</translation>
    </message>
    <message>
        <source>Correct the password…</source>
        <translation>更正密码…</translation>
    </message>
    <message>
        <source>The unit is restarting, as you asked. Its values will come again once it is back.</source>
        <translation>FSU 正在按要求重启，恢复后会继续采集数据。</translation>
    </message>
    <message>
        <source>B interface</source>
        <translation>B 接口</translation>
    </message>
    <message>
        <source>Pass-through tunnel</source>
        <translation>透传通道</translation>
    </message>
    <message>
        <source>Choose our address on the unit&apos;s network, and give the unit the URL for its edition. The same port takes https:// too.</source>
        <translation>选择与 FSU 同网段的本机地址，再把对应版本的 URL 填入 FSU。同一端口也支持 https://。</translation>
    </message>
    <message>
        <source>SC address to type into the unit</source>
        <translation>在 FSU 上填写的 SC 地址</translation>
    </message>
    <message>
        <source>Our address</source>
        <translation>本机地址</translation>
    </message>
    <message>
        <source>Nothing has been read yet. Choose &quot;%1&quot;.</source>
        <translation>还没有读取。请点“%1”。</translation>
    </message>
    <message>
        <source>Once the other end has connected, choose &quot;%1&quot;.</source>
        <translation>等对端连上后，再点“%1”。</translation>
    </message>
    <message>
        <source>The host key is pinned. Writes are locked again, because a new key may mean another unit. Check which unit this is before you unlock them.</source>
        <translation>已记录主机密钥。密钥是新的，对端可能是另一台 FSU，所以写操作已重新锁定。请核对是哪台 FSU 后再解锁。</translation>
    </message>
    <message>
        <source>line %1: a quotation mark is not closed</source>
        <translation>第 %1 行：引号没有闭合</translation>
    </message>
    <message>
        <source>line %1: remove the comma before the closing bracket of line %2</source>
        <translation>第 %1 行：请删去第 %2 行右括号之前多余的逗号</translation>
    </message>
    <message>
        <source>line %1, or just before it: %2</source>
        <translation>第 %1 行或其上一行：%2</translation>
    </message>
    <message>
        <source>it is a web page (HTML), not a workbook; open it in Excel or WPS and save it as .xlsx</source>
        <translation>这是网页（HTML），不是工作簿；请用 Excel 或 WPS 打开后另存为 .xlsx</translation>
    </message>
    <message>
        <source>it is encrypted; save a copy that has no password</source>
        <translation>文件已加密，请另存一份不带密码的副本</translation>
    </message>
    <message>
        <source>it is in a format older than Excel 95&apos;s; save it as .xlsx</source>
        <translation>文件格式早于 Excel 95，请另存为 .xlsx</translation>
    </message>
    <message>
        <source>it is a binary .xlsb workbook; save it as .xlsx</source>
        <translation>这是 .xlsb 二进制工作簿，请另存为 .xlsx</translation>
    </message>
    <message>
        <source>A table: .xlsx, .xls, .ods, XML 2003 or .csv</source>
        <translation>表格：.xlsx、.xls、.ods、XML 2003 或 .csv</translation>
    </message>
    <message>
        <source>The body is compressed with %1, which FSU Scope could not unpack.</source>
        <translation>报文体经 %1 压缩，FSU Scope 未能解压。</translation>
    </message>
    <message>
        <source>The message may well be sound. Set the sender to gzip, or to no compression.</source>
        <translation>报文本身可能没有问题。请将发送方改为 gzip 压缩或不压缩。</translation>
    </message>
    <message>
        <source>Any findings before this one say what it does hold. If there are none, capture where the unit&apos;s traffic passes.</source>
        <translation>抓到的内容见前面的提示；若没有提示，请在 FSU 流量经过的位置重新抓包。</translation>
    </message>
    <message>
        <source>it ends too early</source>
        <translation>文件不完整</translation>
    </message>
    <message>
        <source>%1 is cut short or damaged, and could not be unpacked to its end: %2</source>
        <translation>%1 不完整或已损坏，未能全部解压：%2</translation>
    </message>
    <message>
        <source>What could be unpacked was read, and may be damaged too. Copy the file again.</source>
        <translation>已读取能解压的部分，其内容也可能有损坏。请重新拷贝文件。</translation>
    </message>
    <message>
        <source>%1 holds no message or frame that we know, and was left out.</source>
        <translation>%1 中没有可识别的报文或帧，已略过。</translation>
    </message>
    <message>
        <source>If it is one of a unit&apos;s files, open it alone.</source>
        <translation>如果是 FSU 的文件，请单独打开。</translation>
    </message>
    <message>
        <source>it is a capture in the format of %1. Save it as pcapng in Wireshark, or run: editcap -F pcapng FILE NEW.pcapng</source>
        <translation>这是 %1 格式的抓包文件。请用 Wireshark 另存为 pcapng，或运行：editcap -F pcapng 原文件 新文件.pcapng</translation>
    </message>
    <message>
        <source>it is a session or a database. Open it alone, unpacked</source>
        <translation>这是会话文件或数据库，请单独打开；若已压缩，请先解压</translation>
    </message>
    <message>
        <source>logs that overlap in time hold more than %1 of messages. Read them one at a time</source>
        <translation>时间上重叠的日志所含报文超过 %1，请逐个读取</translation>
    </message>
    <message>
        <source>it unpacks to more than %1, and to over %2 times its size. If that is as it should be, unpack it first</source>
        <translation>解压后超过 %1，且超过原大小的 %2 倍。如确属正常文件，请先解压</translation>
    </message>
    <message>
        <source>it is locked with a password. Unpack it first</source>
        <translation>压缩包有密码，请先解压</translation>
    </message>
    <message>
        <source>it holds more than %1 files</source>
        <translation>其中的文件超过 %1 个</translation>
    </message>
    <message>
        <source>it is packed, but cut short or damaged: %1</source>
        <translation>压缩文件不完整或已损坏：%1</translation>
    </message>
    <message>
        <source>nothing is packed in it</source>
        <translation>压缩包是空的</translation>
    </message>
    <message>
        <source>%1 packets are encrypted with %2, and cannot be read. The first went from %3 to %4.</source>
        <translation>%1 个包经 %2 加密，无法解析。第一个包由 %3 发往 %4。</translation>
    </message>
    <message>
        <source>Capture inside the VPN: on its own interface, such as ppp0, or behind its gateway.</source>
        <translation>请在 VPN 内侧抓包：抓 ppp0 等隧道接口，或在网关之后抓。</translation>
    </message>
    <message>
        <source>%1 packets (%2) are of a kind that we do not understand, and were left out.</source>
        <translation>%1 个包（%2）的封装类型暂不支持，已略过。</translation>
    </message>
    <message>
        <source>If the unit&apos;s traffic is inside them, capture where it has left that tunnel.</source>
        <translation>如果 FSU 的流量封装在其中，请在隧道解封装之后抓包。</translation>
    </message>
    <message>
        <source>%1 packets have more than %2 headers inside one another, and were left out.</source>
        <translation>%1 个包的封装超过 %2 层，已略过。</translation>
    </message>
    <message>
        <source>Look for a routing loop through a tunnel.</source>
        <translation>请检查隧道是否存在路由环路。</translation>
    </message>
    <message>
        <source>The body came compressed with %1, in %2 bytes.</source>
        <translation>报文体经 %1 压缩，压缩后 %2 字节。</translation>
    </message>
    <message>
        <source>It was read, and is stored unpacked so that its secrets can be masked.</source>
        <translation>已正常解析。为屏蔽其中的密码，按解压后的内容保存。</translation>
    </message>
    <message>
        <source>The body is compressed with %1, and cannot be unpacked: %2</source>
        <translation>报文体经 %1 压缩，解压失败：%2</translation>
    </message>
    <message>
        <source>Nothing was taken from it. If it comes from a log, that may not have kept every byte.</source>
        <translation>未采用其中的数据。如果来自日志，可能是日志没有完整保留原始字节。</translation>
    </message>
    <message>
        <source>it holds no message or frame that we know. To view one of a unit&apos;s files, open it alone, unpacked</source>
        <translation>其中没有可识别的报文或帧。如要查看 FSU 的文件，请解压后单独打开</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个文件</translation>
    </message>
    <message>
        <source>these %1 files</source>
        <translation>这 %1 个文件</translation>
    </message>
    <message>
        <source>The file, packed or not, or - for standard input. Several are read as one, in order of time</source>
        <translation>文件（可以是压缩文件），- 表示标准输入。多个文件按时间顺序合并读取</translation>
    </message>
    <message>
        <source>%1 bytes look like noise, and were skipped: %2</source>
        <translation>有 %1 字节疑似线路干扰，已跳过：%2</translation>
    </message>
    <message>
        <source>Check the baud rate, the wiring and the bus&apos;s bias resistors.</source>
        <translation>请检查波特率、接线和总线的上下拉电阻。</translation>
    </message>
    <message>
        <source>%1 bytes are in an unknown protocol, and were skipped: %2</source>
        <translation>有 %1 字节属于未知协议，已跳过：%2</translation>
    </message>
    <message>
        <source>Ask the vendor which protocol the device speaks. They may also be the rest of a frame whose start was missed.</source>
        <translation>请向厂家确认设备使用的协议。也可能是漏掉帧头的残帧。</translation>
    </message>
    <message>
        <source>it is a workbook or another Office file. For a table of settings, use &quot;Import a table&quot; on the Configure page, or the command &quot;apply&quot;</source>
        <translation>这是工作簿或其他 Office 文件。如果是配置表，请在“配置”页使用“导入表格”，或使用 apply 命令</translation>
    </message>
    <message>
        <source>This tab is connected to that unit already.</source>
        <translation>该 FSU 已在此标签页中连接。</translation>
    </message>
    <message>
        <source>The * on line %1 stands for repeated rows, and the dump does not say how many.</source>
        <translation>第 %1 行的 * 代表若干重复行，但转储未给出行数。</translation>
    </message>
    <message>
        <source>A frame that runs over it cannot be read. Make the dump again with od -v.</source>
        <translation>跨过此处的帧无法读取。请用 od -v 重新转储。</translation>
    </message>
    <message>
        <source>The record on line %1 is not valid JSON.</source>
        <translation>第 %1 行的记录不是有效的 JSON。</translation>
    </message>
    <message>
        <source>It was read as plain text, so a message in it may have the time of the line before.</source>
        <translation>已按纯文本读取，其中报文的时间可能沿用上一行的。</translation>
    </message>
    <message>
        <source>Message %1, from line or packet %2</source>
        <translation>报文 %1，来自第 %2 行或包</translation>
    </message>
    <message>
        <source>Message %1</source>
        <translation>报文 %1</translation>
    </message>
    <message>
        <source>Messages exported by FSU Scope, with secrets masked. The TCP and UDP headers are made up, and so are addresses in 198.18.0.0/15 and 2001:2::/48.</source>
        <translation>FSU Scope 导出的报文，密码已遮盖。TCP、UDP 包头以及 198.18.0.0/15 和 2001:2::/48 内的地址是导出时生成的，并非现场数据。</translation>
    </message>
    <message>
        <source>This bracket was never opened.</source>
        <translation>这个右括号没有对应的左括号。</translation>
    </message>
    <message>
        <source>This quote is never closed.</source>
        <translation>这个引号没有闭合。</translation>
    </message>
    <message>
        <source>Brackets and &quot;not&quot; can be %1 deep at most.</source>
        <translation>括号和 not 最多嵌套 %1 层。</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>这个左括号没有闭合。</translation>
    </message>
    <message>
        <source>%1 needs a name before it. To search for it as text, use quotes.</source>
        <translation>%1 前面缺少字段名。要搜索这个符号本身，请加引号。</translation>
    </message>
    <message>
        <source>A word or a condition is missing here.</source>
        <translation>这里缺少关键词或条件。</translation>
    </message>
    <message>
        <source>No field is called %1. Did you mean %2?</source>
        <translation>没有名为 %1 的字段，你要找的是 %2 吗？</translation>
    </message>
    <message>
        <source>A value is missing after %1.</source>
        <translation>%1 后面缺少值。</translation>
    </message>
    <message>
        <source>This is not a time. Write 2026-03-04 02:00:00, or only the date or the time of day.</source>
        <translation>这不是有效的时间。请写成 2026-03-04 02:00:00，也可以只写日期或时刻。</translation>
    </message>
    <message>
        <source>This is not a number of milliseconds.</source>
        <translation>这里应该是毫秒数。</translation>
    </message>
    <message>
        <source>%1 has no order. Use =, != or ~.</source>
        <translation>%1 不能比较大小，请用 =、!= 或 ~。</translation>
    </message>
    <message>
        <source>%1 is never %2. Did you mean %3?</source>
        <translation>%1 没有 %2 这个取值，你要找的是 %3 吗？</translation>
    </message>
    <message>
        <source>A filter can have %1 characters at most.</source>
        <translation>过滤条件最多 %1 个字符。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>%1 units: %2</source>
        <translation>%1 台设备：%2</translation>
    </message>
    <message>
        <source>%1 alarms: %2</source>
        <translation>%1 条告警：%2</translation>
    </message>
    <message>
        <source>%1 values: %2</source>
        <translation>%1 个值：%2</translation>
    </message>
    <message>
        <source>%1 past values: %2</source>
        <translation>%1 个历史值：%2</translation>
    </message>
    <message>
        <source>%1 controls: %2</source>
        <translation>%1 个控制点：%2</translation>
    </message>
    <message>
        <source>%1 thresholds: %2</source>
        <translation>%1 个门限：%2</translation>
    </message>
    <message>
        <source>%1 storage rules: %2</source>
        <translation>%1 条存储规则：%2</translation>
    </message>
    <message>
        <source>%1 devices: %2</source>
        <translation>%1 台设备：%2</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>失败：%1</translation>
    </message>
    <message>
        <source>Succeeded: %1</source>
        <translation>成功：%1</translation>
    </message>
    <message>
        <source>%1 addresses: %2</source>
        <translation>%1 个地址：%2</translation>
    </message>
    <message>
        <source>%2 (%1 in all)</source>
        <translation>%2（共 %1 个）</translation>
    </message>
    <message>
        <source>BEGIN %1</source>
        <translation>开始 %1</translation>
    </message>
    <message>
        <source>END %1</source>
        <translation>结束 %1</translation>
    </message>
    <message>
        <source>level %1</source>
        <translation>%1 级</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>序号 %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>every %1 min</source>
        <translation>每 %1 分钟</translation>
    </message>
    <message>
        <source>%1 (signals: %2)</source>
        <translation>%1（%2 个监控点）</translation>
    </message>
    <message>
        <source>CPU %1</source>
        <translation>CPU %1</translation>
    </message>
    <message>
        <source>memory %1</source>
        <translation>内存 %1</translation>
    </message>
    <message>
        <source>disk %1</source>
        <translation>硬盘 %1</translation>
    </message>
    <message>
        <source>Time %1</source>
        <translation>时间 %1</translation>
    </message>
    <message>
        <source>Heartbeat every %1 s</source>
        <translation>心跳周期 %1 秒</translation>
    </message>
    <message>
        <source>User %1</source>
        <translation>用户 %1</translation>
    </message>
    <message>
        <source>address %1</source>
        <translation>地址 %1</translation>
    </message>
    <message>
        <source>version %1</source>
        <translation>版本 %1</translation>
    </message>
    <message>
        <source>site %1</source>
        <translation>站点 %1</translation>
    </message>
    <message>
        <source>SC address %1</source>
        <translation>SC 地址 %1</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>从 %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>到 %1</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>无数据</translation>
    </message>
    <message>
        <source>Not configured</source>
        <translation>未配置</translation>
    </message>
    <message>
        <source>Not logged in</source>
        <translation>未注册</translation>
    </message>
    <message>
        <source>Refused by the SC</source>
        <translation>SC 拒绝</translation>
    </message>
    <message>
        <source>Refused by the unit</source>
        <translation>FSU 拒绝</translation>
    </message>
    <message>
        <source>result %1</source>
        <translation>返回码 %1</translation>
    </message>
    <message>
        <source>Accepted by the SC</source>
        <translation>SC 已接受</translation>
    </message>
    <message>
        <source>Accepted by the unit</source>
        <translation>FSU 已接受</translation>
    </message>
    <message>
        <source>No alarm is listed</source>
        <translation>未列出告警</translation>
    </message>
    <message>
        <source>Success, with nothing listed</source>
        <translation>成功，但未列出内容</translation>
    </message>
    <message>
        <source>No result is given</source>
        <translation>未给出结果</translation>
    </message>
    <message>
        <source>Asks for values</source>
        <translation>查询实时数据</translation>
    </message>
    <message>
        <source>Asks for thresholds</source>
        <translation>查询门限</translation>
    </message>
    <message>
        <source>Asks for storage rules</source>
        <translation>查询存储规则</translation>
    </message>
    <message>
        <source>Asks for the configuration</source>
        <translation>查询配置</translation>
    </message>
    <message>
        <source>Asks for controls</source>
        <translation>查询控制点</translation>
    </message>
    <message>
        <source>Asks for active alarms</source>
        <translation>查询活动告警</translation>
    </message>
    <message>
        <source>Asks for past values</source>
        <translation>查询历史数据</translation>
    </message>
    <message>
        <source>Heartbeat: asks for the load</source>
        <translation>心跳：查询 FSU 状态</translation>
    </message>
    <message>
        <source>Asks for the registration</source>
        <translation>查询注册信息</translation>
    </message>
    <message>
        <source>Asks for the file account</source>
        <translation>查询文件服务账号</translation>
    </message>
    <message>
        <source>Tells the unit to restart</source>
        <translation>要求 FSU 重启</translation>
    </message>
    <message>
        <source>The unit logs out</source>
        <translation>FSU 注销</translation>
    </message>
    <message>
        <source>Nothing is listed</source>
        <translation>未列出内容</translation>
    </message>
    <message>
        <source>Packet/line</source>
        <translation>包/行号</translation>
    </message>
    <message>
        <source>A session holds %1 units at most, so nothing was taken from this unit&apos;s message.</source>
        <translation>一个会话最多容纳 %1 台 FSU，这台的报文内容未被采用。</translation>
    </message>
    <message>
        <source>Read the file again with --id, or split it by address.</source>
        <translation>请加 --id 重新解析，或先按地址拆分文件。</translation>
    </message>
    <message>
        <source>Nothing shows which of the units sent this, so its values and alarms count for none.</source>
        <translation>看不出这条报文来自哪台 FSU，其中的数据和告警未计入任何一台。</translation>
    </message>
    <message>
        <source>Use a capture, or a log that has the requests or the units&apos; addresses too.</source>
        <translation>请改用抓包，或带有请求报文或 FSU 地址的日志。</translation>
    </message>
    <message>
        <source>CPU usage</source>
        <translation>CPU 占用率</translation>
    </message>
    <message>
        <source>Memory usage</source>
        <translation>内存占用率</translation>
    </message>
    <message>
        <source>Disk usage</source>
        <translation>硬盘占用率</translation>
    </message>
    <message>
        <source>Reply time</source>
        <translation>应答时间</translation>
    </message>
    <message>
        <source>The FSU itself</source>
        <translation>FSU 自身</translation>
    </message>
    <message>
        <source>All %1 units</source>
        <translation>全部 %1 台 FSU</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>仅 %1</translation>
    </message>
    <message>
        <source>What to keep</source>
        <translation>保留内容</translation>
    </message>
    <message>
        <source>Files can be added only to a session&apos;s first unit. Save a copy of this unit alone, and open that.</source>
        <translation>只能给会话中的第一台 FSU 添加文件。请先把这台单独存成副本，再打开副本。</translation>
    </message>
    <message>
        <source>Another unit can be shown only once this session has stopped recording.</source>
        <translation>会话停止记录后才能切换到其他 FSU。</translation>
    </message>
    <message>
        <source>Password of %1</source>
        <translation>%1 的密码</translation>
    </message>
    <message>
        <source>Unit on show</source>
        <translation>当前显示的 FSU</translation>
    </message>
    <message>
        <source>Keep this unit alone</source>
        <translation>只保留这台 FSU</translation>
    </message>
    <message>
        <source>The values and alarms of every unit</source>
        <translation>所有 FSU 的数据和告警</translation>
    </message>
    <message>
        <source>Only this unit</source>
        <translation>只看这台 FSU</translation>
    </message>
    <message>
        <source>Which unit, where there are several; by default, the first</source>
        <translation>有多台 FSU 时指定其中一台，默认为第一台</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>过滤条件</translation>
    </message>
    <message>
        <source>it is a unit&apos;s file, and has no messages to filter</source>
        <translation>这是 FSU 的文件，没有可过滤的报文</translation>
    </message>
    <message>
        <source>Only messages can be filtered, or saved as .pcapng.</source>
        <translation>只有报文（messages）可以过滤或保存为 .pcapng。</translation>
    </message>
    <message>
        <source>Save as .csv, .xlsx or .jsonl, or messages as .pcapng</source>
        <translation>保存为 .csv、.xlsx 或 .jsonl，报文还可保存为 .pcapng</translation>
    </message>
    <message>
        <source>Only the messages that match, such as &quot;type = SEND_ALARM 温度&quot;</source>
        <translation>只要符合条件的报文，如 &quot;type = SEND_ALARM 温度&quot;</translation>
    </message>
    <message>
        <source>The filter is wrong at character %1. %2</source>
        <translation>过滤条件第 %1 个字符处有误。%2</translation>
    </message>
    <message>
        <source>The unit&apos;s clock was %1 ahead.</source>
        <translation>FSU 时钟快 %1。</translation>
    </message>
    <message>
        <source>The unit&apos;s clock was %1 behind.</source>
        <translation>FSU 时钟慢 %1。</translation>
    </message>
    <message>
        <source>Have the SC set the unit&apos;s clock. Until then, the times of its alarms are wrong.</source>
        <translation>请让 SC 给 FSU 校时。校时之前，它的告警时间都不准。</translation>
    </message>
    <message>
        <source>The SC had set it to that time.</source>
        <translation>这个时间是 SC 校时下发的。</translation>
    </message>
    <message>
        <source>Check the clock and the time zone of the SC&apos;s server.</source>
        <translation>检查 SC 服务器的时钟和时区。</translation>
    </message>
    <message>
        <source>That is whole hours, so its time zone is probably wrong.</source>
        <translation>正好相差整小时，可能是时区设错了。</translation>
    </message>
    <message>
        <source>Correct the time zone in the unit.</source>
        <translation>改正 FSU 的时区设置。</translation>
    </message>
    <message>
        <source>It probably lost the time in a restart, and its clock battery is flat.</source>
        <translation>可能是时钟电池没电，重启后时间丢失。</translation>
    </message>
    <message>
        <source>Its measurements and alarms show this from %1 to %2.</source>
        <translation>依据是 %1 至 %2 的采样时间和告警时间。</translation>
    </message>
    <message>
        <source>Its messages show this from %1 to %2.</source>
        <translation>依据是 %1 至 %2 的报文。</translation>
    </message>
    <message>
        <source>The clocks of %1 units were all wrong by about %2. It is probably the clock or the time zone of the SC, or of the computer that recorded them.</source>
        <translation>%1 台 FSU 的时钟都相差约 %2，可能是 SC 或抓包电脑的时钟、时区不对。</translation>
    </message>
    <message>
        <source>Check those two clocks, and the session&apos;s time zone.</source>
        <translation>检查这两处的时钟，以及会话的时区。</translation>
    </message>
    <message>
        <source>Outage</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>Unit restarted</source>
        <translation>FSU 重启</translation>
    </message>
    <message>
        <source>Login loop</source>
        <translation>反复注册</translation>
    </message>
    <message>
        <source>Slow replies</source>
        <translation>响应慢</translation>
    </message>
    <message>
        <source>Short of resources</source>
        <translation>资源不足</translation>
    </message>
    <message>
        <source>Wrong clock</source>
        <translation>时钟不准</translation>
    </message>
    <message>
        <source>Alarm undelivered</source>
        <translation>告警未送达</translation>
    </message>
    <message>
        <source>Alarm unpaired</source>
        <translation>告警不成对</translation>
    </message>
    <message>
        <source>Alarm stuck</source>
        <translation>告警未消除</translation>
    </message>
    <message>
        <source>Alarm storm</source>
        <translation>告警风暴</translation>
    </message>
    <message>
        <source>Photo incomplete</source>
        <translation>照片不完整</translation>
    </message>
    <message>
        <source>Door command failed</source>
        <translation>门禁命令失败</translation>
    </message>
    <message>
        <source>Bus device silent</source>
        <translation>总线设备无应答</translation>
    </message>
    <message>
        <source>Noise on the bus</source>
        <translation>总线有干扰</translation>
    </message>
    <message>
        <source>The unit&apos;s side</source>
        <translation>FSU 侧</translation>
    </message>
    <message>
        <source>The SC&apos;s side</source>
        <translation>SC 侧</translation>
    </message>
    <message>
        <source>The network</source>
        <translation>网络侧</translation>
    </message>
    <message>
        <source>Side unknown</source>
        <translation>无法定界</translation>
    </message>
    <message>
        <source>Compare the unit&apos;s FSUID, user and password with what the SC has for it.</source>
        <translation>核对 FSU 与 SC 两边配置的 FSUID、用户名和密码。</translation>
    </message>
    <message>
        <source>The SC refused it. The recording cannot tell whose settings are wrong.</source>
        <translation>SC 拒绝了注册。凭现有记录无法判断是哪一方配置有误。</translation>
    </message>
    <message>
        <source>The SC refused it, and its password is wrong.</source>
        <translation>SC 拒绝了注册，FSU 的密码不对。</translation>
    </message>
    <message>
        <source>The SC refused it, though its password is right.</source>
        <translation>FSU 的密码是对的，SC 却拒绝了注册。</translation>
    </message>
    <message>
        <source>The SC did not answer the logins.</source>
        <translation>SC 没有应答注册请求。</translation>
    </message>
    <message>
        <source>Ask whoever runs the SC for its log at that time.</source>
        <translation>请 SC 维护人员提供当时的日志。</translation>
    </message>
    <message>
        <source>It took no calls in between, so it probably keeps restarting.</source>
        <translation>两次注册之间它不处理请求，可能在反复重启。</translation>
    </message>
    <message>
        <source>Send this to the unit&apos;s vendor, with the unit&apos;s own log.</source>
        <translation>请连同 FSU 的日志一起发给 FSU 厂家。</translation>
    </message>
    <message>
        <source>The SC accepted it, but the SC&apos;s own calls did not get through. A firewall or a wrong address probably keeps the heartbeat from it.</source>
        <translation>注册成功，但 SC 连不上 FSU。可能是防火墙或地址有误，心跳到不了 FSU。</translation>
    </message>
    <message>
        <source>Check that the SC can reach the address and port that the unit gives in its login.</source>
        <translation>检查 SC 能否访问 FSU 注册时上报的地址和端口。</translation>
    </message>
    <message>
        <source>The SC accepted it, but sent no heartbeat, which is probably why it logged in again.</source>
        <translation>注册成功，但 SC 没有发心跳，FSU 可能因此重新注册。</translation>
    </message>
    <message>
        <source>Check that the SC has this unit in its list of units to poll.</source>
        <translation>检查 SC 是否已把这台 FSU 加入轮询。</translation>
    </message>
    <message>
        <source>The SC accepted it, so the unit probably does not understand the answer, or keeps restarting.</source>
        <translation>SC 已接受注册，可能是 FSU 不认这个应答，或在反复重启。</translation>
    </message>
    <message>
        <source>The recording does not show why.</source>
        <translation>现有记录看不出原因。</translation>
    </message>
    <message>
        <source>Capture both directions, between the unit and the SC.</source>
        <translation>在 FSU 与 SC 之间双向抓包。</translation>
    </message>
    <message>
        <source>Logged in %1 times from %2 to %3, about every %4.</source>
        <translation>%2 至 %3 注册了 %1 次，约每 %4一次。</translation>
    </message>
    <message>
        <source>It probably restarted.</source>
        <translation>FSU 可能重启过。</translation>
    </message>
    <message>
        <source>The SC had told it to restart, but it did not come back in time.</source>
        <translation>SC 下发过重启命令，但它没有及时恢复。</translation>
    </message>
    <message>
        <source>It was on the network, so its program had probably stopped or hung.</source>
        <translation>网络是通的，可能是 FSU 程序退出或卡死。</translation>
    </message>
    <message>
        <source>It probably ran out of memory.</source>
        <translation>可能是内存耗尽。</translation>
    </message>
    <message>
        <source>The SC was on the network and took no calls, so its service was probably down.</source>
        <translation>SC 网络可达却不处理请求，可能是 SC 服务停了。</translation>
    </message>
    <message>
        <source>It went on without logging in again, so the network was probably down.</source>
        <translation>恢复后它没有重新注册，可能是网络中断。</translation>
    </message>
    <message>
        <source>Check the site&apos;s transmission link and its VPN at that time.</source>
        <translation>检查该站点当时的传输链路和 VPN。</translation>
    </message>
    <message>
        <source>The recording cannot tell whether the unit or the network was down.</source>
        <translation>凭现有记录无法判断是 FSU 故障还是网络中断。</translation>
    </message>
    <message>
        <source>Look in the unit&apos;s own log for a restart, and check the site&apos;s power and its link.</source>
        <translation>查看 FSU 日志里有无重启记录，并检查站点的供电和传输。</translation>
    </message>
    <message>
        <source>The recording cannot tell whether it was the unit, the SC, the network or the capture.</source>
        <translation>凭现有记录无法判断问题在 FSU、SC、网络还是抓包。</translation>
    </message>
    <message>
        <source>Compare the unit&apos;s own log with the SC&apos;s at that time.</source>
        <translation>对照 FSU 和 SC 当时的日志。</translation>
    </message>
    <message>
        <source>The SC kept calling and reached none, so the network was probably down.</source>
        <translation>SC 一直在轮询，却一台也连不上，可能是网络中断。</translation>
    </message>
    <message>
        <source>Check what the units share: the SC&apos;s own link, its firewall and the VPN gateway.</source>
        <translation>检查公共环节：SC 的出口链路、防火墙和 VPN 网关。</translation>
    </message>
    <message>
        <source>It was probably the SC, the network or the capture, and the recording cannot tell which.</source>
        <translation>问题可能在 SC、网络或抓包，凭现有记录无法区分。</translation>
    </message>
    <message>
        <source>Check that the capture was running then. If it was, ask for the SC&apos;s log at that time.</source>
        <translation>先确认当时抓包没有中断；如果没有，再查 SC 当时的日志。</translation>
    </message>
    <message>
        <source>Offline %1 to %2 (%3).</source>
        <translation>%1 至 %2 离线（%3）。</translation>
    </message>
    <message>
        <source>Offline from %1, and still so when the recording ended at %2 (%3).</source>
        <translation>从 %1 起离线，到 %2 记录结束时仍未恢复（%3）。</translation>
    </message>
    <message>
        <source>Already offline when first called at %1, until %2 (%3).</source>
        <translation>%1 首次连接时已离线，%2 恢复（%3）。</translation>
    </message>
    <message>
        <source>Never answered, from %1 until the recording ended at %2 (%3).</source>
        <translation>从 %1 到 %2 记录结束，始终没有应答（%3）。</translation>
    </message>
    <message>
        <source>It reset and refused connections.</source>
        <translation>期间 FSU 重置并拒绝连接。</translation>
    </message>
    <message>
        <source>It refused connections.</source>
        <translation>期间 FSU 拒绝连接。</translation>
    </message>
    <message>
        <source>It dropped connections without a reply.</source>
        <translation>期间 FSU 不应答就断开连接。</translation>
    </message>
    <message>
        <source>It gave only HTTP errors.</source>
        <translation>期间 FSU 只返回 HTTP 错误。</translation>
    </message>
    <message>
        <source>It took connections, and did not answer.</source>
        <translation>期间能连上 FSU，但它不应答。</translation>
    </message>
    <message>
        <source>Nothing came back when the SC called.</source>
        <translation>期间 SC 发起连接，没有任何回应。</translation>
    </message>
    <message>
        <source>The SC&apos;s requests got no reply.</source>
        <translation>期间 SC 的请求都没有应答。</translation>
    </message>
    <message>
        <source>Its own calls to the SC failed.</source>
        <translation>期间 FSU 向 SC 上报均失败。</translation>
    </message>
    <message>
        <source>Its regular reports stopped.</source>
        <translation>期间它的定时上报中断。</translation>
    </message>
    <message>
        <source>Neither it nor the SC was seen to call.</source>
        <translation>期间没有看到双方的任何请求。</translation>
    </message>
    <message>
        <source>The last contact before.</source>
        <translation>中断前的最后一次通信。</translation>
    </message>
    <message>
        <source>The first contact after.</source>
        <translation>恢复后的第一次通信。</translation>
    </message>
    <message>
        <source>The SC called %1, which never named its unit.</source>
        <translation>SC 连接的 %1 从未报出 FSUID。</translation>
    </message>
    <message>
        <source>Then it logged in again.</source>
        <translation>随后重新注册。</translation>
    </message>
    <message>
        <source>%1 units fell silent together from %2 to %3 (%4), and no other was heard.</source>
        <translation>%2 至 %3（%4），%1 台 FSU 同时中断，其他 FSU 也没有报文。</translation>
    </message>
    <message>
        <source>CPU load was high from %1 to %2, at up to %3 %.</source>
        <translation>%1 至 %2 CPU 占用率过高，最高 %3%。</translation>
    </message>
    <message>
        <source>Check whether it is polled too often, or by two SCs. If not, send this to its vendor.</source>
        <translation>检查轮询是否过密、是否有两个 SC 同时轮询；如果都不是，请发给 FSU 厂家。</translation>
    </message>
    <message>
        <source>Memory was short from %1 to %2, with up to %3 % in use.</source>
        <translation>%1 至 %2 内存不足，占用率最高 %3%。</translation>
    </message>
    <message>
        <source>The disk was nearly full from %1 to %2, with up to %3 % in use.</source>
        <translation>%1 至 %2 硬盘将满，占用率最高 %3%。</translation>
    </message>
    <message>
        <source>Fetch its old logs, measurements and pictures, and have them removed.</source>
        <translation>先下载旧的日志、历史数据和图片，再安排清理。</translation>
    </message>
    <message>
        <source>Its program probably leaks memory.</source>
        <translation>FSU 程序可能有内存泄漏。</translation>
    </message>
    <message>
        <source>The SC told it to restart at %1, and it logged in again at %2.</source>
        <translation>SC 于 %1 下发重启命令，FSU 于 %2 重新注册。</translation>
    </message>
    <message>
        <source>It probably restarted between %1 and %2, when it logged in again.</source>
        <translation>FSU 于 %2 重新注册，可能在 %1 之后重启过。</translation>
    </message>
    <message>
        <source>If nobody meant to restart it, ask whoever runs the SC.</source>
        <translation>如果不是计划内的重启，请向 SC 维护人员核实。</translation>
    </message>
    <message>
        <source>It had been refusing or dropping connections.</source>
        <translation>此前它曾拒绝或中断连接。</translation>
    </message>
    <message>
        <source>The SC had kept up its heartbeat, so it had no other reason to log in.</source>
        <translation>SC 的心跳一直正常，它没有别的理由重新注册。</translation>
    </message>
    <message>
        <source>Memory in use fell from %1 to %2 %.</source>
        <translation>内存占用率从 %1% 降到 %2%。</translation>
    </message>
    <message>
        <source>Memory had risen from %1 to %2 % in %3.</source>
        <translation>此前内存占用率在 %3内从 %1% 升到 %2%。</translation>
    </message>
    <message>
        <source>The unit logged in.</source>
        <translation>FSU 发起注册。</translation>
    </message>
    <message>
        <source>The SC refused its login: %1</source>
        <translation>SC 拒绝注册：%1</translation>
    </message>
    <message>
        <source>The SC told the unit to restart.</source>
        <translation>SC 下发了重启命令。</translation>
    </message>
    <message>
        <source>Check the link for lost packets and congestion.</source>
        <translation>检查链路是否丢包或拥塞。</translation>
    </message>
    <message>
        <source>TCP had to send packets again, so the network was probably losing them.</source>
        <translation>期间有 TCP 重传，可能是网络丢包。</translation>
    </message>
    <message>
        <source>The SC was probably overloaded.</source>
        <translation>SC 可能负荷过高。</translation>
    </message>
    <message>
        <source>Most units were slow at that time, so it was probably the network.</source>
        <translation>当时多数 FSU 都响应慢，可能是网络问题。</translation>
    </message>
    <message>
        <source>Its CPU load was high, so it was probably overloaded.</source>
        <translation>当时 CPU 占用率高，FSU 可能负荷过高。</translation>
    </message>
    <message>
        <source>The delay was probably in the unit.</source>
        <translation>延迟可能出在 FSU。</translation>
    </message>
    <message>
        <source>Have the SC ask for fewer devices at a time, or send this to the unit&apos;s vendor.</source>
        <translation>让 SC 每次少查几个设备，或发给 FSU 厂家。</translation>
    </message>
    <message>
        <source>At %1 the SC took more than the 10 s allowed to reply.</source>
        <translation>%1 SC 的应答超过了规定的 10 秒。</translation>
    </message>
    <message>
        <source>At %1 the unit took more than the 10 s allowed to reply.</source>
        <translation>%1 FSU 的应答超过了规定的 10 秒。</translation>
    </message>
    <message>
        <source>From %1 to %2, %3 of the SC&apos;s replies took more than the 10 s allowed.</source>
        <translation>%1 至 %2，SC 有 %3 次应答超过规定的 10 秒。</translation>
    </message>
    <message>
        <source>From %1 to %2, %3 of the unit&apos;s replies took more than the 10 s allowed.</source>
        <translation>%1 至 %2，FSU 有 %3 次应答超过规定的 10 秒。</translation>
    </message>
    <message>
        <source>The longest wait was %1 s.</source>
        <translation>最长用时 %1 秒。</translation>
    </message>
    <message>
        <source>The unit refused the connection.</source>
        <translation>FSU 拒绝连接。</translation>
    </message>
    <message>
        <source>Nothing answered the SC&apos;s attempt to connect.</source>
        <translation>SC 发起连接，没有任何回应。</translation>
    </message>
    <message>
        <source>The unit reset the connection after the request.</source>
        <translation>FSU 收到请求后重置了连接。</translation>
    </message>
    <message>
        <source>The unit closed the connection without a reply.</source>
        <translation>FSU 未应答就关闭了连接。</translation>
    </message>
    <message>
        <source>The connection stood, but the unit did not answer the request.</source>
        <translation>连接已建立，但 FSU 没有应答。</translation>
    </message>
    <message>
        <source>The unit answered with an HTTP error.</source>
        <translation>FSU 返回 HTTP 错误。</translation>
    </message>
    <message>
        <source>The SC&apos;s request got no reply.</source>
        <translation>SC 的请求没有应答。</translation>
    </message>
    <message>
        <source>The SC refused the unit&apos;s connection.</source>
        <translation>SC 拒绝了 FSU 的连接。</translation>
    </message>
    <message>
        <source>Nothing answered the unit&apos;s attempt to connect.</source>
        <translation>FSU 发起连接，没有任何回应。</translation>
    </message>
    <message>
        <source>The SC reset the connection after the request.</source>
        <translation>SC 收到请求后重置了连接。</translation>
    </message>
    <message>
        <source>The SC closed the connection without a reply.</source>
        <translation>SC 未应答就关闭了连接。</translation>
    </message>
    <message>
        <source>The connection stood, but the SC did not answer the request.</source>
        <translation>连接已建立，但 SC 没有应答。</translation>
    </message>
    <message>
        <source>The SC answered with an HTTP error.</source>
        <translation>SC 返回 HTTP 错误。</translation>
    </message>
    <message>
        <source>The unit&apos;s request got no reply.</source>
        <translation>FSU 的请求没有应答。</translation>
    </message>
    <message>
        <source>%1 This happened %2 times, until %3.</source>
        <translation>%1到 %3 共 %2 次。</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 小时</translation>
    </message>
    <message>
        <source>%1 refused the connection (unit %2).</source>
        <translation>%1 拒绝连接（FSU %2）。</translation>
    </message>
    <message>
        <source>The unit is on the network, but its program is not listening. It may be starting, or have crashed.</source>
        <translation>网络是通的，但 FSU 程序没有监听端口，可能正在启动或已崩溃。</translation>
    </message>
    <message>
        <source>Nothing came back from %1 (unit %2): the call was never answered.</source>
        <translation>连接 %1（FSU %2）没有任何回应。</translation>
    </message>
    <message>
        <source>Check the unit&apos;s power, and the network between it and the SC.</source>
        <translation>检查 FSU 的供电，以及它与 SC 之间的网络。</translation>
    </message>
    <message>
        <source>%1 reset the connection without a reply.</source>
        <translation>%1 未应答就重置了连接。</translation>
    </message>
    <message>
        <source>The unit&apos;s program may have crashed on the request, or a firewall cut the connection.</source>
        <translation>FSU 程序可能在处理该请求时崩溃，也可能是防火墙切断了连接。</translation>
    </message>
    <message>
        <source>The SC at %1 refused a connection from unit %2.</source>
        <translation>SC（%1）拒绝了 FSU %2 的连接。</translation>
    </message>
    <message>
        <source>Check that the SC&apos;s service is running, and that the unit has its right port.</source>
        <translation>检查 SC 服务是否在运行，以及 FSU 配置的端口是否正确。</translation>
    </message>
    <message>
        <source>Nothing came back from the SC at %1 when unit %2 called.</source>
        <translation>FSU %2 连接 SC（%1），没有任何回应。</translation>
    </message>
    <message>
        <source>Check the SC&apos;s server, and the network between it and the unit.</source>
        <translation>检查 SC 服务器，以及它与 FSU 之间的网络。</translation>
    </message>
    <message>
        <source>The SC at %1 reset the connection without a reply.</source>
        <translation>SC（%1）未应答就重置了连接。</translation>
    </message>
    <message>
        <source>Look in the SC&apos;s log at that time.</source>
        <translation>查看 SC 当时的日志。</translation>
    </message>
    <message>
        <source>The SC at %1 closed the connection without a reply.</source>
        <translation>SC（%1）未应答就关闭了连接。</translation>
    </message>
    <message>
        <source>The SC at %1 did not answer within %2 s.</source>
        <translation>SC（%1）在 %2 秒内没有应答。</translation>
    </message>
    <message>
        <source>TCP had to send a part of this call to %1 again.</source>
        <translation>与 %1 的这次通信有 TCP 重传。</translation>
    </message>
    <message>
        <source>If that is frequent, the network is losing packets.</source>
        <translation>如果经常出现，说明网络在丢包。</translation>
    </message>
    <message>
        <source>%1 replied, but the capture missed the reply.</source>
        <translation>%1 已应答，但抓包漏掉了这条应答。</translation>
    </message>
    <message>
        <source>The capture dropped packets. Capture with a narrower filter, or a larger buffer.</source>
        <translation>抓包时有丢包。请缩小过滤范围，或加大抓包缓冲区。</translation>
    </message>
    <message>
        <source>Give one session alone, or captures and logs.</source>
        <translation>请只指定一个会话，或者只指定抓包和日志。</translation>
    </message>
    <message>
        <source>Incidents</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Time offline</source>
        <translation>离线时长</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>报文数</translation>
    </message>
    <message>
        <source>Logins</source>
        <translation>注册次数</translation>
    </message>
    <message>
        <source>Unanswered calls</source>
        <translation>未应答次数</translation>
    </message>
    <message>
        <source>Slowest reply (ms)</source>
        <translation>最慢应答（ms）</translation>
    </message>
    <message>
        <source>Longest silence</source>
        <translation>最长静默</translation>
    </message>
    <message>
        <source>Standing alarms</source>
        <translation>活动告警</translation>
    </message>
    <message>
        <source>%1 messages have no time, so they cannot show an outage or a delay.</source>
        <translation>有 %1 条报文没有时间，无法据此判断离线或延迟。</translation>
    </message>
    <message>
        <source>it holds no message of any unit</source>
        <translation>其中没有任何 FSU 的报文</translation>
    </message>
    <message>
        <source>No incident was found.</source>
        <translation>未发现事件。</translation>
    </message>
    <message>
        <source>Say what happened in a capture, a log or a session: the units, worst first, and each incident</source>
        <translation>分析抓包、日志或会话：按严重程度列出各 FSU，再列出每个事件</translation>
    </message>
    <message>
        <source>One session; or captures and logs, which are read as one</source>
        <translation>一个会话；或若干抓包和日志，合并读取</translation>
    </message>
    <message>
        <source>Only this unit, and what befell it together with others</source>
        <translation>只看这台 FSU，以及波及它的共同事件</translation>
    </message>
    <message>
        <source>Check whether it uses HTTP or HTTPS. Old firmware may need old TLS allowed (--old-algorithms).</source>
        <translation>请确认对方用的是 HTTP 还是 HTTPS。老固件可能需要允许旧版 TLS（--old-algorithms）。</translation>
    </message>
    <message>
        <source>It was read by that edition&apos;s tables. A master of the 2014 draft will not understand it.</source>
        <translation>已按该版规约解析。按 2014 年草案实现的主站无法识别此帧。</translation>
    </message>
    <message>
        <source>Nothing was sent: device %1 has not been heard.</source>
        <translation>未发送：尚未收到装置 %1 的报文。</translation>
    </message>
    <message>
        <source>The SSH server at %1 (%2) answered, and broke off before the login: %3.</source>
        <translation>%1 的 SSH 服务（%2）有应答，但在登录前断开了：%3。</translation>
    </message>
    <message>
        <source>The link works. Close other connections to the unit and try again. If it is an old one, allow old algorithms (--old-algorithms).</source>
        <translation>网络是通的。关闭到 FSU 的其他连接后重试；如果是老设备，请允许旧算法（--old-algorithms）。</translation>
    </message>
    <message>
        <source>We cannot read the listing of %1, and NLST did not give its names. One line is: %2</source>
        <translation>无法识别 %1 的目录列表，用 NLST 也没能取全文件名。其中一行是：%2</translation>
    </message>
    <message>
        <source>The folder may well have files. Use SFTP if the unit has it, or another FTP program.</source>
        <translation>目录里可能有文件。FSU 支持 SFTP 的话请改用 SFTP，否则换一个 FTP 软件查看。</translation>
    </message>
    <message>
        <source>The answer was HTTP %1, with these words: &quot;%2&quot;</source>
        <translation>对方以 HTTP %1 拒绝，原话是：“%2”</translation>
    </message>
    <message>
        <source>Go by those words. Some firmware refuses every request until it has registered with an SC.</source>
        <translation>请按原话排查。有的固件在向 SC 注册成功之前会拒绝所有请求。</translation>
    </message>
    <message>
        <source>This read was one of several, sent to learn the unit&apos;s habits.</source>
        <translation>这是为识别 FSU 通信习惯而试发的一次读取。</translation>
    </message>
    <message>
        <source>The checks do not count its failure against the unit.</source>
        <translation>它的失败不计入对 FSU 的检查结果。</translation>
    </message>
    <message>
        <source>We call it there. The real SC must be given that port too.</source>
        <translation>本机已改连该端口。正式 SC 也要配置这个端口。</translation>
    </message>
    <message>
        <source>The unit calls us from %1, but its own service answers on neither port %2 nor %3.</source>
        <translation>FSU 已从 %1 连上本机，但回连它的 %2 和 %3 端口都不通。</translation>
    </message>
    <message>
        <source>Look up its port in the unit&apos;s settings. Give it with &quot;Change address&quot; or &quot;Call back on&quot; on the Connect page, or with --call-back-port.</source>
        <translation>请在 FSU 的设置里查到服务端口，填到“连接”页的“更改地址”或“回连 FSU”里，命令行用 --call-back-port。</translation>
    </message>
    <message>
        <source>The unit speaks Unicom&apos;s V%1, which departs from the published text.</source>
        <translation>这台 FSU 使用联通 V%1 协议，与公开的规范文本有出入。</translation>
    </message>
    <message>
        <source>Requests follow it: Year in SET_TIME, Signal in SET_DODATA, and DeviceList in GET_ALARM.</source>
        <translation>请求已按它的格式发送：SET_TIME 带 Year，SET_DODATA 用 Signal，GET_ALARM 用 DeviceList。</translation>
    </message>
    <message>
        <source>CPU and memory use come as fractions of 1.</source>
        <translation>CPU 和内存占用率以 0 到 1 的小数上报。</translation>
    </message>
    <message>
        <source>They are shown as percentages. An SC may show them 100 times too small.</source>
        <translation>已换算成百分比显示。SC 上显示的值可能只有实际的百分之一。</translation>
    </message>
    <message>
        <source>An end tag is spelt otherwise than its start tag, as in &lt;Value&gt;…&lt;/Values&gt;.</source>
        <translation>结束标签与开始标签拼写不一致，例如 &lt;Value&gt;…&lt;/Values&gt;。</translation>
    </message>
    <message>
        <source>It was read. Unicom&apos;s own sample has this slip, but an SC may not accept it.</source>
        <translation>已读取。联通规范的样例就有这个笔误，但 SC 可能不接受。</translation>
    </message>
    <message>
        <source>The point&apos;s set value, %1, is not sent, and is read back too.</source>
        <translation>不下发该监控点的设定值 %1，但会一并回读核对。</translation>
    </message>
    <message>
        <source>V3.0 firmware would apply it to the output, cut to a whole number.</source>
        <translation>V3.0 固件收到设定值会截去小数，并作用到设备上。</translation>
    </message>
    <message>
        <source>Some V3.0 firmware cuts a set value to a whole number, so %1 may become %2.</source>
        <translation>有的 V3.0 固件会截去设定值的小数，%1 可能变成 %2。</translation>
    </message>
    <message>
        <source>The read-back shows what it took.</source>
        <translation>实际生效的值以回读为准。</translation>
    </message>
    <message>
        <source>no token</source>
        <translation>不带 Token</translation>
    </message>
    <message>
        <source>token over the MD5&apos;s bytes</source>
        <translation>Token 按 MD5 字节计算</translation>
    </message>
    <message>
        <source>token over the MD5&apos;s hex text</source>
        <translation>Token 按 MD5 十六进制文本计算</translation>
    </message>
    <message>
        <source>requests in the forms of V%1</source>
        <translation>请求按 V%1 的格式</translation>
    </message>
    <message>
        <source>port %1</source>
        <translation>端口 %1</translation>
    </message>
    <message>
        <source>A line of the HTTP head has a stray character, such as a space before its colon.</source>
        <translation>HTTP 报文头的某一行有多余字符，例如冒号前有空格。</translation>
    </message>
    <message>
        <source>A chunk&apos;s size is followed by a space or other text.</source>
        <translation>分块长度后面带有空格或其他文字。</translation>
    </message>
    <message>
        <source>The HTTP head has Content-Length twice, or together with chunks.</source>
        <translation>HTTP 报文头中 Content-Length 出现了两次，或与分块传输同时出现。</translation>
    </message>
    <message>
        <source>The chunks count, or else a reply&apos;s last length. A strict SC may not accept it.</source>
        <translation>以分块为准；没有分块时，响应以最后一个长度为准。严格的 SC 可能不接受。</translation>
    </message>
    <message>
        <source>%1 has only %2, which is old and weak. No message was exchanged.</source>
        <translation>%1 只支持 %2，版本老旧、安全性弱。没有收发任何报文。</translation>
    </message>
    <message>
        <source>If you trust the network, allow old TLS under More settings on the Connect page, or add --old-algorithms.</source>
        <translation>如果信任当前网络，可在“连接”页的“更多设置”中允许旧版 TLS，或加上 --old-algorithms。</translation>
    </message>
    <message>
        <source>The message came over %1, which is old and weak.</source>
        <translation>这条报文通过 %1 传输，版本老旧、安全性弱。</translation>
    </message>
    <message>
        <source>An SC may refuse it. Ask the vendor for TLS 1.2 or later.</source>
        <translation>SC 可能拒绝连接。请厂家升级到 TLS 1.2 或更高版本。</translation>
    </message>
    <message>
        <source>We know no layout of %1 bytes for packet %2 of the %3 edition.</source>
        <translation>%3 版的 %2 报文长 %1 字节，与已知格式都不符。</translation>
    </message>
    <message>
        <source>Its content is shown as bytes, and no value was taken. Ask the vendor for the layout.</source>
        <translation>内容按原始字节显示，未取任何数值。请向厂家索取报文格式。</translation>
    </message>
    <message>
        <source>We do not know this packet&apos;s layout in the 2015 edition. It was read as in the 2014 draft, whose length fits.</source>
        <translation>此报文在 2015 版中的格式不详。因长度相符，已按 2014 年草案解析。</translation>
    </message>
    <message>
        <source>Compare its values with the device&apos;s own before you rely on them.</source>
        <translation>采用前，请与装置本地的读数核对。</translation>
    </message>
    <message>
        <source>Radiation_Intensity has 4 bytes, where the text gives it 2.</source>
        <translation>Radiation_Intensity 占 4 字节，规约规定为 2 字节。</translation>
    </message>
    <message>
        <source>It was read as it was sent.</source>
        <translation>已按实际格式解析。</translation>
    </message>
    <message>
        <source>The working hours are floats, where other devices send integers.</source>
        <translation>工作时间是浮点数，其他装置发送的是整数。</translation>
    </message>
    <message>
        <source>B1 has a Request_Flag, which the text does not give it.</source>
        <translation>B1 报文带有 Request_Flag，规约中没有此字段。</translation>
    </message>
    <message>
        <source>It was read with the flag. A peer that follows the text will take each setting for the one after it.</source>
        <translation>已按带标志位的格式解析。严格按规约实现的对端会把各参数错开一位。</translation>
    </message>
    <message>
        <source>Nothing was sent: device %1 has not shown its edition yet, and the editions give the same codes to different commands.</source>
        <translation>未发送：还不知道装置 %1 的规约版本，而同一报文类型在各版中是不同的命令。</translation>
    </message>
    <message>
        <source>Nothing was sent: device %1 is of the %2 edition, which has no such command.</source>
        <translation>未发送：装置 %1 使用 %2 版规约，该版没有此命令。</translation>
    </message>
    <message>
        <source>Choose among the commands of that edition. In 2010 and 2015, the debug mode is a kind of reset.</source>
        <translation>请选用该版的命令。2010 版和 2015 版通过复位命令进入调试模式。</translation>
    </message>
    <message>
        <source>It was sent. The 2010 edition has no reply to it, and no way to read it back.</source>
        <translation>已发送。2010 版规约对此命令没有应答，也无法回读。</translation>
    </message>
    <message>
        <source>Take a photo to see whether it worked.</source>
        <translation>拍一张照片，看是否生效。</translation>
    </message>
    <message>
        <source>Between systems</source>
        <translation>系统间同步</translation>
    </message>
    <message>
        <source>Reserved</source>
        <translation>备用</translation>
    </message>
    <message>
        <source>In alarm</source>
        <translation>报警项</translation>
    </message>
    <message>
        <source>Conductor temperature 1</source>
        <translation>导线温度 1</translation>
    </message>
    <message>
        <source>Conductor temperature 2</source>
        <translation>导线温度 2</translation>
    </message>
    <message>
        <source>Value, as 4 bytes in hex</source>
        <translation>值（4 字节，十六进制）</translation>
    </message>
    <message>
        <source>stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>start</source>
        <translation>启动</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>视频</translation>
    </message>
    <message>
        <source>Video server&apos;s address</source>
        <translation>视频服务器地址</translation>
    </message>
    <message>
        <source>End of the video link</source>
        <translation>断开视频连接</translation>
    </message>
    <message>
        <source>Video information</source>
        <translation>视频信息</translation>
    </message>
    <message>
        <source>Displacement of the top</source>
        <translation>塔顶位移</translation>
    </message>
    <message>
        <source>Wind speed</source>
        <translation>风速</translation>
    </message>
    <message>
        <source>Wind direction</source>
        <translation>风向</translation>
    </message>
    <message>
        <source>Security mode</source>
        <translation>安全模式</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>全部类型</translation>
    </message>
    <message>
        <source>Samples in a burst</source>
        <translation>高速采样点数</translation>
    </message>
    <message>
        <source>Sampling rate</source>
        <translation>高速采样频率</translation>
    </message>
    <message>
        <source>DNS server</source>
        <translation>DNS 服务器</translation>
    </message>
    <message>
        <source>Master&apos;s domain name</source>
        <translation>主站域名</translation>
    </message>
    <message>
        <source>What to report</source>
        <translation>上报内容</translation>
    </message>
    <message>
        <source>File name</source>
        <translation>文件名</translation>
    </message>
    <message>
        <source>restart in upgrade mode</source>
        <translation>复位到升级模式</translation>
    </message>
    <message>
        <source>restart in diagnosis mode</source>
        <translation>复位到诊断模式</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>未给出</translation>
    </message>
    <message>
        <source>Wake-up period</source>
        <translation>苏醒周期</translation>
    </message>
    <message>
        <source>Time awake</source>
        <translation>苏醒时长</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>生产厂家</translation>
    </message>
    <message>
        <source>Factory number</source>
        <translation>出厂编号</translation>
    </message>
    <message>
        <source>registered</source>
        <translation>已注册</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>已拒绝</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>注册结果</translation>
    </message>
    <message>
        <source>The device has no parameter &quot;%1&quot;. It has: %2. Give a new one as a row, with Config_Name1 and Config_Data1.</source>
        <translation>装置没有参数“%1”。现有参数：%2。新参数请用 Config_Name1 和 Config_Data1 按行给出。</translation>
    </message>
    <message>
        <source>Configuration changes</source>
        <translation>配置变更</translation>
    </message>
    <message>
        <source>The upper SC&apos;s updates</source>
        <translation>上级 SC 更新请求</translation>
    </message>
    <message>
        <source>The database was opened only to be read.</source>
        <translation>数据库是以只读方式打开的。</translation>
    </message>
    <message>
        <source>Data centre</source>
        <translation>数据中心</translation>
    </message>
    <message>
        <source>Telecom building</source>
        <translation>通信机楼</translation>
    </message>
    <message>
        <source>Transmission node</source>
        <translation>传输节点</translation>
    </message>
    <message>
        <source>Base station</source>
        <translation>通信基站</translation>
    </message>
    <message>
        <source>Aggregation room</source>
        <translation>汇聚机房</translation>
    </message>
    <message>
        <source>Base station room</source>
        <translation>基站机房</translation>
    </message>
    <message>
        <source>Generator room</source>
        <translation>发电机房</translation>
    </message>
    <message>
        <source>Power room</source>
        <translation>电力机房</translation>
    </message>
    <message>
        <source>Battery room</source>
        <translation>电池机房</translation>
    </message>
    <message>
        <source>Air-conditioning room</source>
        <translation>空调机房</translation>
    </message>
    <message>
        <source>Transmission room</source>
        <translation>传输机房</translation>
    </message>
    <message>
        <source>Switching room</source>
        <translation>交换机房</translation>
    </message>
    <message>
        <source>Data room</source>
        <translation>数据机房</translation>
    </message>
    <message>
        <source>IDC room</source>
        <translation>IDC 机房</translation>
    </message>
    <message>
        <source>Mixed-use room</source>
        <translation>综合机房</translation>
    </message>
    <message>
        <source>GSM 900 MHz</source>
        <translation>GSM 900M</translation>
    </message>
    <message>
        <source>DCS 1800 MHz</source>
        <translation>DCS 1800M</translation>
    </message>
    <message>
        <source>TD-SCDMA</source>
        <translation>TD-SCDMA</translation>
    </message>
    <message>
        <source>LTE</source>
        <translation>LTE</translation>
    </message>
    <message>
        <source>In service, with traffic</source>
        <translation>现网有业务承载</translation>
    </message>
    <message>
        <source>In service, without traffic</source>
        <translation>现网无业务承载</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>退网</translation>
    </message>
    <message>
        <source>Under construction</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Struck off</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Not yet confirmed</source>
        <translation>未确认</translation>
    </message>
    <message>
        <source>Added, with nothing below it</source>
        <translation>新增（无子节点）</translation>
    </message>
    <message>
        <source>Added, with what is below it</source>
        <translation>新增（含子节点）</translation>
    </message>
    <message>
        <source>Node deleted</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Changed, itself only</source>
        <translation>修改（仅本节点）</translation>
    </message>
    <message>
        <source>Changed, with what is below it</source>
        <translation>修改（涉及子节点）</translation>
    </message>
    <message>
        <source>No alarm</source>
        <translation>无告警</translation>
    </message>
    <message>
        <source>What is updated</source>
        <translation>更新项</translation>
    </message>
    <message>
        <source>Kind of change</source>
        <translation>变更方式</translation>
    </message>
    <message>
        <source>another program is keeping it locked</source>
        <translation>文件被另一个程序锁定</translation>
    </message>
    <message>
        <source>The unit has this point, but lists no limits for it.</source>
        <translation>FSU 有这个监控点，但没有列出它的门限。</translation>
    </message>
    <message>
        <source>It was left out, since it could not be read back. Set it with the vendor&apos;s own tool.</source>
        <translation>因无法回读核对，已跳过。请用厂家自己的工具设置。</translation>
    </message>
    <message>
        <source>The unit has this point, but lists its limits under %1.</source>
        <translation>FSU 有这个监控点，但它的门限列在 %1 下。</translation>
    </message>
    <message>
        <source>It was left out. Put that ID in the row.</source>
        <translation>已跳过。请把这一行的 ID 改成该 ID。</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Learnt once the unit answers, and saved with the profile.</source>
        <translation>FSU 应答后自动识别，并随连接配置保存。</translation>
    </message>
    <message>
        <source>Habits</source>
        <translation>通信习惯</translation>
    </message>
    <message>
        <source>Allow old TLS (1.0 and 1.1)</source>
        <translation>允许旧版 TLS（1.0 和 1.1）</translation>
    </message>
    <message>
        <source>%1 hex digits</source>
        <translation>%1 位十六进制数</translation>
    </message>
    <message>
        <source>Its edition is not known yet. Its next heartbeat will show it.</source>
        <translation>还不知道它的规约版本，下一次心跳后即可确定。</translation>
    </message>
    <message>
        <source>Sending sets its clock to this computer&apos;s.</source>
        <translation>发送后，装置时钟将校准为本机时间。</translation>
    </message>
    <message>
        <source>In the 2010 edition, this is not answered and cannot be read back.</source>
        <translation>2010 版规约对此命令没有应答，也无法回读。</translation>
    </message>
    <message>
        <source>Allow old TLS</source>
        <translation>允许旧版 TLS</translation>
    </message>
    <message>
        <source>DeviceClock takes no values: it sets this computer&apos;s time.</source>
        <translation>DeviceClock 不带参数：它下发的是本机时间。</translation>
    </message>
    <message>
        <source>%1 speaks the %2 edition.</source>
        <translation>%1 使用 %2 版规约。</translation>
    </message>
    <message>
        <source>The unit&apos;s own port; by default 8080, then 8444</source>
        <translation>FSU 自身的端口；默认先试 8080，再试 8444</translation>
    </message>
    <message>
        <source>The unit&apos;s habits: %1</source>
        <translation>FSU 的通信习惯：%1</translation>
    </message>
    <message>
        <source>The edition that it speaks (2014)</source>
        <translation>使用的规约版本（2014）</translation>
    </message>
    <message>
        <source>Allow TLS 1.0 and 1.1; for SFTP, ssh-rsa, SHA-1 key exchange and CBC</source>
        <translation>允许 TLS 1.0 和 1.1；对 SFTP 则允许 ssh-rsa、SHA-1 密钥交换和 CBC</translation>
    </message>
    <message>
        <source>The list is as it was.</source>
        <translation>列表未更新。</translation>
    </message>
    <message>
        <source>Words, or a filter such as MEMUsage &gt; 90</source>
        <translation>关键字或条件，如 MEMUsage &gt; 90</translation>
    </message>
    <message>
        <source>Filter the messages</source>
        <translation>过滤报文</translation>
    </message>
    <message>
        <source>Join words and conditions with and, or, not and brackets. The Down key lists the names.</source>
        <translation>关键字和条件可用 and、or、not 和括号组合。按向下键列出可用的名称。</translation>
    </message>
    <message>
        <source>(absent)</source>
        <translation>（无此字段）</translation>
    </message>
    <message>
        <source>%1 of %2 fields differ.</source>
        <translation>共 %2 个字段，%1 个不同。</translation>
    </message>
    <message>
        <source>Their stored bytes are the same.</source>
        <translation>两条报文保存的字节完全相同。</translation>
    </message>
    <message>
        <source>No field that could be read differs, but their bytes do.</source>
        <translation>已解析的字段都相同，但字节不同。</translation>
    </message>
    <message>
        <source>Masked secrets cannot be compared.</source>
        <translation>已遮盖的密码和 Token 无法比较。</translation>
    </message>
    <message>
        <source>Compare two messages</source>
        <translation>比较两条报文</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>所在位置</translation>
    </message>
    <message>
        <source>Only the differences</source>
        <translation>只看不同之处</translation>
    </message>
    <message>
        <source>Bookmarked</source>
        <translation>已加书签</translation>
    </message>
    <message>
        <source>Show all the messages again</source>
        <translation>恢复显示全部报文</translation>
    </message>
    <message>
        <source>Only: %1</source>
        <translation>仅显示：%1</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>间隔</translation>
    </message>
    <message>
        <source>Searching: %1 %</source>
        <translation>已搜索 %1 %</translation>
    </message>
    <message>
        <source>%1 s since the row above</source>
        <translation>距上一行 %1 秒</translation>
    </message>
    <message>
        <source>[%1] %2</source>
        <translation>【%1】%2</translation>
    </message>
    <message>
        <source>Its line in a log, or its packet in a capture. In Wireshark, press Ctrl+G and type %1.</source>
        <translation>它在日志中的行号或在抓包中的包号。在 Wireshark 中按 Ctrl+G，输入 %1 即可找到。</translation>
    </message>
    <message>
        <source>Copy the value</source>
        <translation>复制数值</translation>
    </message>
    <message>
        <source>Keep only %1</source>
        <translation>只看 %1</translation>
    </message>
    <message>
        <source>Leave out %1</source>
        <translation>排除 %1</translation>
    </message>
    <message>
        <source>Follow unit %1</source>
        <translation>跟踪设备 %1</translation>
    </message>
    <message>
        <source>Follow alarm no. %1</source>
        <translation>跟踪告警（序号 %1）</translation>
    </message>
    <message>
        <source>Compare #%1 with #%2</source>
        <translation>比较 #%1 和 #%2</translation>
    </message>
    <message>
        <source>Choose for comparing</source>
        <translation>选为比较对象</translation>
    </message>
    <message>
        <source>Remove the bookmark</source>
        <translation>取消书签</translation>
    </message>
    <message>
        <source>Its note goes with it: %1</source>
        <translation>它的备注会一并删除：%1</translation>
    </message>
    <message>
        <source>Note on message %1</source>
        <translation>报文 %1 的备注</translation>
    </message>
    <message>
        <source>It is kept in the session, and goes with a copy of it.</source>
        <translation>备注保存在会话中，保存副本时一并带上。</translation>
    </message>
    <message>
        <source>Reading the findings…</source>
        <translation>正在汇总问题…</translation>
    </message>
    <message>
        <source>This session has no findings.</source>
        <translation>本会话没有发现问题。</translation>
    </message>
    <message>
        <source>Save the listed messages for Wireshark…</source>
        <translation>把列出的报文存为 Wireshark 抓包…</translation>
    </message>
    <message>
        <source>The list is not complete yet, so nothing was saved.</source>
        <translation>列表还不完整，因此没有保存。</translation>
    </message>
    <message>
        <source>No message is listed, so there is nothing to save.</source>
        <translation>列表中没有报文可保存。</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>书签</translation>
    </message>
    <message>
        <source>Add or remove a bookmark</source>
        <translation>添加或取消书签</translation>
    </message>
    <message>
        <source>Write a note…</source>
        <translation>写备注…</translation>
    </message>
    <message>
        <source>Next bookmark</source>
        <translation>下一个书签</translation>
    </message>
    <message>
        <source>Previous bookmark</source>
        <translation>上一个书签</translation>
    </message>
    <message>
        <source>List the bookmarked messages</source>
        <translation>列出有书签的报文</translation>
    </message>
    <message>
        <source>No listed message has a bookmark. Ctrl+B adds one.</source>
        <translation>列出的报文都没有书签。按 Ctrl+B 可添加。</translation>
    </message>
    <message>
        <source>alarm “%1”</source>
        <translation>告警“%1”</translation>
    </message>
    <message>
        <source>alarm “%1” (no. %2)</source>
        <translation>告警“%1”（序号 %2）</translation>
    </message>
    <message>
        <source>the END of %1</source>
        <translation>%1的结束报文</translation>
    </message>
    <message>
        <source>%1 This befell %2 alarms in all.</source>
        <translation>%1同样情况的告警共 %2 条。</translation>
    </message>
    <message>
        <source>The unit should have sent it again, and was not seen to.</source>
        <translation>按规范 FSU 应重新上报，但未见重报。</translation>
    </message>
    <message>
        <source>More alarms like these: %1.</source>
        <translation>另有 %1 条同类告警。</translation>
    </message>
    <message>
        <source>Clear it at the SC by hand, and send this to the unit&apos;s vendor.</source>
        <translation>在 SC 上手工清除该告警，并把本事件发给 FSU 厂家。</translation>
    </message>
    <message>
        <source>The SC refused %1, and accepted no retry.</source>
        <translation>SC 拒收了%1，此后也未见上报成功。</translation>
    </message>
    <message>
        <source>Pass the alarm on by hand. If it has ended, clear it at the SC instead. Ask whoever runs the SC why it refused, and whether it knows this device and signal.</source>
        <translation>先人工通报该告警；若告警已结束，则在 SC 上手动清除。再请 SC 维护方查明拒收原因，确认 SC 上已配置该设备和信号。</translation>
    </message>
    <message>
        <source>The SC took the connection, but never acknowledged %1. It probably does not have it.</source>
        <translation>连接已建立，但 SC 始终没有确认%1，很可能未入库。</translation>
    </message>
    <message>
        <source>Check that the SC shows the alarm, and ask whoever runs it for its log at that time.</source>
        <translation>核对 SC 上是否有该告警，并向 SC 维护方索取当时的日志。</translation>
    </message>
    <message>
        <source>Nothing acknowledged %1, and TCP had to resend. The network probably lost it.</source>
        <translation>%1未得到确认，且出现 TCP 重传，很可能丢在了网络上。</translation>
    </message>
    <message>
        <source>Check that the SC shows the alarm, and check the link for loss and for its MTU.</source>
        <translation>核对 SC 上是否有该告警，并检查链路的丢包和 MTU。</translation>
    </message>
    <message>
        <source>Nothing acknowledged %1. The recording cannot tell whether it reached the SC.</source>
        <translation>%1未得到确认。从记录无法判断是否已到达 SC。</translation>
    </message>
    <message>
        <source>A point showed %1, but no report of it was seen. The unit probably never sent one.</source>
        <translation>监控点上出现了%1，但未见上报，很可能是 FSU 漏报。</translation>
    </message>
    <message>
        <source>Check that alarm&apos;s level, delay and masking in the unit, and look in its own alarm log.</source>
        <translation>检查 FSU 上该告警的级别、延时和屏蔽设置，并查看它的告警日志。</translation>
    </message>
    <message>
        <source>The unit ended %1 under another serial, so the SC probably still shows it.</source>
        <translation>FSU 结束%1时用了另一个序号，SC 上的告警很可能仍未消除。</translation>
    </message>
    <message>
        <source>The unit ended %1, which probably began during the recording, but no BEGIN was seen.</source>
        <translation>FSU 结束了%1。它很可能是在记录期间产生的，却未见开始报文。</translation>
    </message>
    <message>
        <source>Look for the BEGIN in the unit&apos;s alarm log and at the SC. If only the unit has it, send this to its vendor.</source>
        <translation>在 FSU 的告警日志和 SC 上查找它的开始记录。若只有 FSU 有，把本事件发给 FSU 厂家。</translation>
    </message>
    <message>
        <source>No END was seen for %1, though the same alarm began and ended again. The SC probably still shows the first.</source>
        <translation>未见%1的结束报文，而同一告警此后又产生并结束过。SC 上的前一条很可能仍未消除。</translation>
    </message>
    <message>
        <source>The unit no longer showed %1, but no END was seen. The SC probably still shows it.</source>
        <translation>FSU 上%1已恢复，但未见结束报文，SC 上很可能仍未消除。</translation>
    </message>
    <message>
        <source>No END was seen for %1, though its point only ever read normal. The alarm is probably stuck, unless this unit&apos;s alarm points never show anything.</source>
        <translation>%1一直未结束，而它的监控点始终正常。很可能是告警挂死，除非这台 FSU 的告警点从不置位。</translation>
    </message>
    <message>
        <source>Check the cause on site. If it is gone, clear the alarm at the SC, and send this to the unit&apos;s vendor.</source>
        <translation>到现场核实。若告警原因已排除，在 SC 上清除告警，并把本事件发给 FSU 厂家。</translation>
    </message>
    <message>
        <source>The unit ended %1, but its point stayed in alarm. One of the two is wrong.</source>
        <translation>FSU 已结束%1，监控点却仍处于告警状态，两者必有一错。</translation>
    </message>
    <message>
        <source>Check the cause on site, and send this to the unit&apos;s vendor.</source>
        <translation>到现场核实，并把本事件发给 FSU 厂家。</translation>
    </message>
    <message>
        <source>FSU Scope accepted it, in the SC&apos;s place.</source>
        <translation>本机代替 SC 接受。</translation>
    </message>
    <message>
        <source>The SC accepted it.</source>
        <translation>SC 已接受。</translation>
    </message>
    <message>
        <source>FSU Scope refused it: %1.</source>
        <translation>本机拒收：%1。</translation>
    </message>
    <message>
        <source>The SC refused it: %1.</source>
        <translation>SC 拒收：%1。</translation>
    </message>
    <message>
        <source>The recording does not show the SC&apos;s answer.</source>
        <translation>记录中看不到 SC 的应答。</translation>
    </message>
    <message>
        <source>The SC never answered.</source>
        <translation>SC 没有应答。</translation>
    </message>
    <message>
        <source>The unit reported the %1 of no. %2. %3</source>
        <translation>FSU 上报 %1，序号 %2。%3</translation>
    </message>
    <message>
        <source>It sent the %1 again. %2</source>
        <translation>再次上报 %1。%2</translation>
    </message>
    <message>
        <source>It sent the %1 %2 more times, until %3. %4</source>
        <translation>又上报 %1 共 %2 次，直到 %3。%4</translation>
    </message>
    <message>
        <source>Its point was back to normal. No END was seen.</source>
        <translation>监控点已恢复正常，未见结束报文。</translation>
    </message>
    <message>
        <source>Its point was already in alarm when first read.</source>
        <translation>首次读取时监控点已处于告警状态。</translation>
    </message>
    <message>
        <source>Its point went into alarm. No BEGIN was seen.</source>
        <translation>监控点进入告警状态，未见开始报文。</translation>
    </message>
    <message>
        <source>It was on the unit&apos;s list of active alarms.</source>
        <translation>出现在 FSU 的当前告警列表中。</translation>
    </message>
    <message>
        <source>It had left the unit&apos;s list of active alarms. No END was seen.</source>
        <translation>已不在 FSU 的当前告警列表中，未见结束报文。</translation>
    </message>
    <message>
        <source>The unit&apos;s own log has its beginning.</source>
        <translation>FSU 的告警日志记录了它的开始。</translation>
    </message>
    <message>
        <source>The unit&apos;s own log has its end.</source>
        <translation>FSU 的告警日志记录了它的结束。</translation>
    </message>
    <message>
        <source>Its beginning was reported.</source>
        <translation>上报告警开始。</translation>
    </message>
    <message>
        <source>Its end was reported.</source>
        <translation>上报告警结束。</translation>
    </message>
    <message>
        <source>%1 It was read so %2 times, until %3.</source>
        <translation>%1共读到 %2 次，直到 %3。</translation>
    </message>
    <message>
        <source>Its point was not read</source>
        <translation>未读到监控点</translation>
    </message>
    <message>
        <source>Its point agrees</source>
        <translation>与监控点一致</translation>
    </message>
    <message>
        <source>Its point disagrees</source>
        <translation>与监控点不一致</translation>
    </message>
    <message>
        <source>Never answered</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>Answer not seen</source>
        <translation>未记录到应答</translation>
    </message>
    <message>
        <source>Accepted here</source>
        <translation>本机已接受</translation>
    </message>
    <message>
        <source>%1, resent ×%2</source>
        <translation>%1，重报 %2 次</translation>
    </message>
    <message>
        <source>The recording does not hold its BEGIN.</source>
        <translation>记录中没有它的开始报文。</translation>
    </message>
    <message>
        <source>The END has another serial, so an SC cannot pair the two.</source>
        <translation>结束报文的序号与开始报文不同，SC 无法配对。</translation>
    </message>
    <message>
        <source>Its point was in alarm too.</source>
        <translation>监控点也处于告警状态。</translation>
    </message>
    <message>
        <source>Its point read normal, though no END had come.</source>
        <translation>告警尚未结束，监控点却为正常。</translation>
    </message>
    <message>
        <source>Its point was still in alarm after the END.</source>
        <translation>告警结束后，监控点仍处于告警状态。</translation>
    </message>
    <message>
        <source>Its point was back to normal too.</source>
        <translation>监控点也已恢复正常。</translation>
    </message>
    <message>
        <source>“%1” on %2: raised ×%3.</source>
        <translation>“%1”（%2）产生 %3 次。</translation>
    </message>
    <message>
        <source>%1 alarms were raised from %2 to %3 (%4).</source>
        <translation>%2 至 %3（%4）共产生 %1 条告警。</translation>
    </message>
    <message>
        <source>“%1” was raised %2 times. Its reading probably hovers at the threshold, or a contact is loose.</source>
        <translation>“%1”反复产生 %2 次，很可能是测量值在门限附近波动，或接点松动。</translation>
    </message>
    <message>
        <source>Check that point&apos;s wiring, and give it a hysteresis or a delay.</source>
        <translation>检查该监控点的接线，并设置回差或告警延时。</translation>
    </message>
    <message>
        <source>They came from %1 points, so they probably have one cause, at the site or in the unit.</source>
        <translation>涉及 %1 个监控点，很可能出于同一原因，在现场或在 FSU 本身。</translation>
    </message>
    <message>
        <source>Start with the first alarm, and check what the points share: their power, and their bus.</source>
        <translation>从第一条告警查起，并检查这些监控点共用的电源和总线。</translation>
    </message>
    <message>
        <source>Door controller %1 gave no permission: the password was wrong.</source>
        <translation>门禁控制器 %1 未授予权限：密码错误。</translation>
    </message>
    <message>
        <source>Correct this controller&apos;s password at the SC.</source>
        <translation>在 SC 上更正该控制器的密码。</translation>
    </message>
    <message>
        <source>Door controller %1 refused a command: the permission it had given had probably lapsed.</source>
        <translation>门禁控制器 %1 拒绝执行命令，此前获取的权限很可能已超时失效。</translation>
    </message>
    <message>
        <source>Have the SC get permission just before each command. It lapses after 4 to 10 idle minutes.</source>
        <translation>让 SC 在每次下发命令前先获取权限。权限在空闲 4 至 10 分钟后失效。</translation>
    </message>
    <message>
        <source>Door controller %1 refused a command soon after giving permission. It probably restarted, or another master released the permission.</source>
        <translation>门禁控制器 %1 授权后不久就拒绝执行命令，很可能是它重启过，或权限被另一个主站取消。</translation>
    </message>
    <message>
        <source>Check the controller&apos;s power, and that only one master talks to it.</source>
        <translation>检查控制器的供电，并确认只有一个主站与它通信。</translation>
    </message>
    <message>
        <source>Door controller %1 refused a command: no permission, and none was seen to be in force.</source>
        <translation>门禁控制器 %1 以无权限为由拒绝执行命令，记录中也未见仍然有效的授权。</translation>
    </message>
    <message>
        <source>Door controller %1 would not carry out a command.</source>
        <translation>门禁控制器 %1 拒绝执行命令。</translation>
    </message>
    <message>
        <source>Look up its return code in the controller&apos;s manual, and check the model set at the SC.</source>
        <translation>在控制器手册中查该返回码，并核对 SC 上配置的型号。</translation>
    </message>
    <message>
        <source>Door controller %1 never answers. The address is probably wrong, or the controller is not connected.</source>
        <translation>门禁控制器 %1 始终没有应答，很可能是地址有误，或控制器未接入。</translation>
    </message>
    <message>
        <source>Compare the address and the serial port at the SC with the controller&apos;s. Then check its power, wiring and baud rate.</source>
        <translation>核对 SC 上配置的地址和串口号，再检查控制器的供电、接线和波特率。</translation>
    </message>
    <message>
        <source>Door controller %1 left commands unanswered, though it answered at other times.</source>
        <translation>门禁控制器 %1 一度不应答命令，其他时间有应答。</translation>
    </message>
    <message>
        <source>Check the controller&apos;s power and wiring, and the link to the unit at that time.</source>
        <translation>检查控制器的供电和接线，以及当时到 FSU 的链路。</translation>
    </message>
    <message>
        <source>A vendor&apos;s command</source>
        <translation>厂家自定义命令</translation>
    </message>
    <message>
        <source>%1: no answer.</source>
        <translation>%1：无应答。</translation>
    </message>
    <message>
        <source>%1: %2 (RTN %3).</source>
        <translation>%1：%2（RTN %3）。</translation>
    </message>
    <message>
        <source>It had last been used %1 before.</source>
        <translation>距上次使用权限已有 %1。</translation>
    </message>
    <message>
        <source>Send this to the master&apos;s vendor: it must answer each end marker with the missing pieces (C.5.7).</source>
        <translation>把本事件发给主站厂家：主站收到结束标记后必须下发补包命令，列出全部缺包（C.5.7）。</translation>
    </message>
    <message>
        <source>The device sent its end marker, but the master did not ask for them again.</source>
        <translation>装置已发送结束标记，但主站没有要求补包。</translation>
    </message>
    <message>
        <source>The master answered the end marker, but did not ask for all of them. It probably overlooked them, unless only the capture lost them.</source>
        <translation>主站应答了结束标记，但补包命令没有列全缺包。很可能是主站漏查，除非只是抓包丢了这些包。</translation>
    </message>
    <message>
        <source>The master asked for them again, and they did not come. The device probably failed to resend them.</source>
        <translation>主站已要求补包，但仍未收到，很可能是装置没有补发。</translation>
    </message>
    <message>
        <source>Check the device&apos;s signal. If it is good, send this to the device&apos;s vendor.</source>
        <translation>检查装置的信号。若信号良好，把本事件发给装置厂家。</translation>
    </message>
    <message>
        <source>No end marker came, so the master could not ask again. The device or its link probably went down.</source>
        <translation>未收到结束标记，主站无从要求补包。很可能是装置或链路中断。</translation>
    </message>
    <message>
        <source>Check the device&apos;s battery and signal at that time, and take the photo again.</source>
        <translation>检查装置当时的电池和信号，然后重新拍照。</translation>
    </message>
    <message>
        <source>The recording does not show whether they were asked for and sent again.</source>
        <translation>从记录看不出是否进行了补包。</translation>
    </message>
    <message>
        <source>Record both directions, until the transfer is over.</source>
        <translation>请记录双向报文，直到传输结束。</translation>
    </message>
    <message>
        <source>The photo began.</source>
        <translation>照片开始上送。</translation>
    </message>
    <message>
        <source>The last piece that came.</source>
        <translation>收到的最后一包。</translation>
    </message>
    <message>
        <source>The device sent its end marker.</source>
        <translation>装置发送结束标记。</translation>
    </message>
    <message>
        <source>The master said that nothing was missing.</source>
        <translation>主站答复不缺包。</translation>
    </message>
    <message>
        <source>The master asked again for: %1.</source>
        <translation>主站要求补包：%1。</translation>
    </message>
    <message>
        <source>A photo from camera %1 lacks %2 of its %3 pieces: %4.</source>
        <translation>摄像机 %1 的一张照片共 %3 包，缺 %2 包，包号 %4。</translation>
    </message>
    <message>
        <source>What was analysed</source>
        <translation>分析范围</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>记录时段</translation>
    </message>
    <message>
        <source>A part of the capture could not be read (%1).</source>
        <translation>抓包中有一部分无法读取（%1）。</translation>
    </message>
    <message>
        <source>Blind spots</source>
        <translation>未能分析的部分</translation>
    </message>
    <message>
        <source>How to read it</source>
        <translation>阅读说明</translation>
    </message>
    <message>
        <source># and a number is a message, as FSU Scope counts them. “Probably” marks an inference; the rest was seen.</source>
        <translation># 后的数字是 FSU Scope 中的报文编号。带“可能”的是推断，其余均见于记录。</translation>
    </message>
    <message>
        <source>Units, worst first</source>
        <translation>FSU 一览（严重的在前）</translation>
    </message>
    <message>
        <source>Undelivered alarms</source>
        <translation>未送达告警</translation>
    </message>
    <message>
        <source>%1, and not over when the recording ended</source>
        <translation>%1，记录结束时仍未恢复</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>经过</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>证据</translation>
    </message>
    <message>
        <source>Your note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Notes and bookmarks</source>
        <translation>备注和书签</translation>
    </message>
    <message>
        <source>An incident that is no longer found</source>
        <translation>本次分析中已没有的事件</translation>
    </message>
    <message>
        <source>Incidents: %1. Units affected: %2 of %3.</source>
        <translation>发现 %1 起事件，涉及 %3 台设备中的 %2 台。</translation>
    </message>
    <message>
        <source>Incident report</source>
        <translation>事件分析报告</translation>
    </message>
    <message>
        <source>Each incident</source>
        <translation>事件详情</translation>
    </message>
    <message>
        <source>The name of a report of incidents ends in .pdf or .html, and %1 does not.</source>
        <translation>事件报告的文件名应以 .pdf 或 .html 结尾，%1 不是。</translation>
    </message>
    <message>
        <source>Last message</source>
        <translation>后续报文</translation>
    </message>
    <message>
        <source>Choose an alarm to see its reports, the SC&apos;s answers, and what its point read.</source>
        <translation>选择一条告警，查看它的上报、SC 的应答和监控点的状态。</translation>
    </message>
    <message>
        <source>The life of “%1”</source>
        <translation>“%1”的全过程</translation>
    </message>
    <message>
        <source>An alarm&apos;s life</source>
        <translation>告警全过程</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>送达情况</translation>
    </message>
    <message>
        <source>Counted from its report, since the unit&apos;s clock was not checked.</source>
        <translation>FSU 的时钟未经核对，因此从收到上报时算起。</translation>
    </message>
    <message>
        <source>No such alarm was recorded.</source>
        <translation>没有记录到相应的告警。</translation>
    </message>
    <message>
        <source>Show each alarm&apos;s life: its reports, the SC&apos;s answers, its end, and whether its point agrees</source>
        <translation>显示每条告警的全过程：上报、SC 的应答、结束，以及与监控点是否一致</translation>
    </message>
    <message>
        <source>Only the alarm with this serial</source>
        <translation>只显示该序号的告警</translation>
    </message>
    <message>
        <source>Write the report of the incidents as .pdf or .html; may be repeated</source>
        <translation>把事件报告写成 .pdf 或 .html；可重复使用</translation>
    </message>
    <message>
        <source>A point showed %1 while the unit could not connect to the SC. Its report probably never got through.</source>
        <translation>监控点上出现了%1，当时 FSU 连不上 SC，告警很可能没有送达。</translation>
    </message>
    <message>
        <source>Check the way to the SC at that time. The unit should report again once that is open.</source>
        <translation>检查当时到 SC 的链路和服务。按规范，恢复后 FSU 应补报。</translation>
    </message>
    <message>
        <source>The unit no longer showed %1, but could not connect to the SC then. Its END probably never got through.</source>
        <translation>FSU 上%1已恢复，但当时连不上 SC，结束报文很可能没有送达。</translation>
    </message>
    <message>
        <source>The unit as a whole</source>
        <translation>整台 FSU</translation>
    </message>
    <message>
        <source>It holds several units. The first is %1, and the others are: %2</source>
        <translation>其中有多台 FSU。第一台是 %1，其余是：%2</translation>
    </message>
    <message>
        <source>Choose a unit at the top of the window, or with --id.</source>
        <translation>可在窗口顶部或用 --id 选择 FSU。</translation>
    </message>
    <message>
        <source>Give --id or --all-units, not both.</source>
        <translation>--id 和 --all-units 只能用一个。</translation>
    </message>
    <message>
        <source>Say what the note is on, with either --message or --incident.</source>
        <translation>请用 --message 或 --incident（二选一）指明备注的对象。</translation>
    </message>
    <message>
        <source>--remove does not go with --text or --bookmark.</source>
        <translation>--remove 不能与 --text 或 --bookmark 同时使用。</translation>
    </message>
    <message>
        <source>This session has no incident %1. &quot;analyze --json&quot; gives each one&apos;s key.</source>
        <translation>此会话中没有事件 %1。各事件的 key 可用“analyze --json”查看。</translation>
    </message>
    <message>
        <source>List a session&apos;s notes and bookmarks, or add one</source>
        <translation>列出或添加会话中的备注和书签</translation>
    </message>
    <message>
        <source>The message that it is on</source>
        <translation>要备注的报文</translation>
    </message>
    <message>
        <source>The incident that it is on, by the key that analyze gives</source>
        <translation>要备注的事件，填 analyze 给出的 key</translation>
    </message>
    <message>
        <source>The note, which replaces an earlier one</source>
        <translation>备注内容，会替换原有备注</translation>
    </message>
    <message>
        <source>Set a bookmark</source>
        <translation>加书签</translation>
    </message>
    <message>
        <source>Remove the note and the bookmark</source>
        <translation>删除备注和书签</translation>
    </message>
    <message>
        <source>The unit was found to refuse a request written %1, and to answer one written %2.</source>
        <translation>经试探，FSU 不接受写成 %1 的请求，写成 %2 才应答。</translation>
    </message>
    <message>
        <source>We write what it takes. Another SC may not: ask the vendor to go by the namespace, not by its prefix. After an upgrade, click Forget under More settings to have it tried again.</source>
        <translation>本机已改用它接受的写法，别的 SC 未必如此。请厂家按命名空间识别，不要比对前缀。固件升级后，请在“更多设置”中清除通信习惯，以便重新识别。</translation>
    </message>
    <message>
        <source>The unit&apos;s service was found on port %2, not on port %1.</source>
        <translation>FSU 的服务在 %2 端口，不在 %1 端口。</translation>
    </message>
    <message>
        <source>Finding what happened</source>
        <translation>查明发生了什么</translation>
    </message>
    <message>
        <source>Looking for incidents…</source>
        <translation>正在分析…</translation>
    </message>
    <message>
        <source>The analysis was stopped, so there is no answer yet.</source>
        <translation>分析已中止，尚无结论。</translation>
    </message>
    <message>
        <source>The analysis failed, so there is no answer: %1</source>
        <translation>分析失败，没有结论：%1</translation>
    </message>
    <message>
        <source>Not all could be judged…</source>
        <translation>部分内容无法判断…</translation>
    </message>
    <message>
        <source>What could not be judged</source>
        <translation>无法判断的内容</translation>
    </message>
    <message>
        <source>Save the report…</source>
        <translation>保存报告…</translation>
    </message>
    <message>
        <source>Analyse again</source>
        <translation>重新分析</translation>
    </message>
    <message>
        <source>The session has no CPU, memory, disk or reply time of this unit.</source>
        <translation>会话中没有这台设备的 CPU、内存、硬盘或应答时间数据。</translation>
    </message>
    <message>
        <source>%1 incidents</source>
        <translation>%1 事件报告</translation>
    </message>
    <message>
        <source>more…</source>
        <translation>更多…</translation>
    </message>
    <message>
        <source>In contact</source>
        <translation>有通信</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>统计</translation>
    </message>
    <message>
        <source>Had not ended</source>
        <translation>尚未结束</translation>
    </message>
    <message>
        <source>It is part of: %1</source>
        <translation>属于同一起事件：%1</translation>
    </message>
    <message>
        <source>The list has %1 more.</source>
        <translation>另有 %1 起，见列表。</translation>
    </message>
    <message>
        <source>Click a unit or an incident to read about it.</source>
        <translation>点击设备或事件查看详情。</translation>
    </message>
    <message>
        <source>What was looked for</source>
        <translation>检查了哪些问题</translation>
    </message>
    <message>
        <source>Outages, restarts, repeated logins, slow replies, a shortage of CPU, memory or disk, and wrong clocks. Alarms that were undelivered, unpaired, stuck or in a storm. Incomplete photos, and door commands that failed.</source>
        <translation>离线、重启、反复注册、应答缓慢、CPU／内存／硬盘不足、时钟不准；告警未送达、不成对、未消除、告警风暴；照片不完整、门禁命令失败。</translation>
    </message>
    <message>
        <source>Faults in single messages are listed on the Traffic page.</source>
        <translation>单条报文的问题列在“报文”页。</translation>
    </message>
    <message>
        <source>Add a bookmark</source>
        <translation>添加书签</translation>
    </message>
    <message>
        <source>Show its messages</source>
        <translation>查看相关报文</translation>
    </message>
    <message>
        <source>Chart CPU and memory</source>
        <translation>查看 CPU、内存曲线</translation>
    </message>
    <message>
        <source>Save this unit&apos;s report…</source>
        <translation>保存该设备的报告…</translation>
    </message>
    <message>
        <source>Save this unit alone…</source>
        <translation>单独保存该设备…</translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation>问题描述</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>时间轴</translation>
    </message>
    <message>
        <source>Outages: %1. Logins: %2. Alarms: %3.</source>
        <translation>离线 %1 次，注册 %2 次，告警 %3 条。</translation>
    </message>
    <message>
        <source>Incident</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>定界</translation>
    </message>
    <message>
        <source>Incidents found: %1.</source>
        <translation>发现 %1 起事件。</translation>
    </message>
    <message>
        <source>%1 of %2 units had incidents.</source>
        <translation>%2 台设备中有 %1 台发生了事件。</translation>
    </message>
    <message>
        <source>No unit was heard, so nothing can be judged.</source>
        <translation>没有任何设备的报文，无法判断。</translation>
    </message>
    <message>
        <source>No incident was found, but not everything could be judged.</source>
        <translation>未发现事件，但部分内容无法判断。</translation>
    </message>
    <message>
        <source>The unit had no incident.</source>
        <translation>这台设备未发现事件。</translation>
    </message>
    <message>
        <source>None of the %1 units had an incident.</source>
        <translation>%1 台设备均未发现事件。</translation>
    </message>
    <message>
        <source>Messages looked at: %1.</source>
        <translation>已分析 %1 条报文。</translation>
    </message>
    <message>
        <source>%1 messages from %2, over %3.</source>
        <translation>已分析 %1 条报文，自 %2 起，共 %3。</translation>
    </message>
    <message>
        <source>Offline for %1</source>
        <translation>离线 %1</translation>
    </message>
    <message>
        <source>Alarms undelivered: %1</source>
        <translation>%1 条告警未送达</translation>
    </message>
    <message>
        <source>Silent together with others</source>
        <translation>与其他设备同时中断</translation>
    </message>
    <message>
        <source>No incident</source>
        <translation>未发现事件</translation>
    </message>
    <message>
        <source>%1 units together</source>
        <translation>%1 台设备同时</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>显示全部</translation>
    </message>
    <message>
        <source>Go to Traffic</source>
        <translation>查看该时段报文</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>No incident was found in what you have chosen.</source>
        <translation>所选范围内未发现事件。</translation>
    </message>
    <message>
        <source>Chosen: %1</source>
        <translation>已选时段：%1</translation>
    </message>
    <message>
        <source>Drag over the timeline to choose a stretch</source>
        <translation>在时间轴上拖动可选择时段</translation>
    </message>
    <message>
        <source>Other incident</source>
        <translation>其他事件</translation>
    </message>
    <message>
        <source>Read %1. %2</source>
        <translation>已读取 %1。%2</translation>
    </message>
    <message>
        <source>%1 Messages with errors: %2.</source>
        <translation>%1另有 %2 条报文有错误。</translation>
    </message>
    <message>
        <source>Show the traffic</source>
        <translation>查看报文</translation>
    </message>
    <message>
        <source>Point %1 is sent in %2, but the dictionary has its code in %3.</source>
        <translation>监控点 %1 上报的单位是 %2，而字典中该编码的单位是 %3。</translation>
    </message>
    <message>
        <source>It is shown by its code, as the unit sends it. Import the unit&apos;s own dictionary to name it.</source>
        <translation>已按编码和 FSU 上报的单位显示。导入该 FSU 自己的字典即可显示名称。</translation>
    </message>
    <message>
        <source>The recording is incomplete, so an incident cannot be ruled out. What it holds shows none.</source>
        <translation>已有内容中未发现事件，但记录不完整，不能据此排除故障。</translation>
    </message>
    <message>
        <source>The recording has requests to %1, and nothing back. It may hold one direction only, so it cannot show who was online.</source>
        <translation>记录里只有发往 %1 的请求，没有任何回包。可能只记录了一个方向，无法判断是否在线。</translation>
    </message>
    <message>
        <source>Record both directions.</source>
        <translation>请把收发两个方向都记录下来。</translation>
    </message>
    <message>
        <source>The SC&apos;s calls were turned away, probably by something that the units share.</source>
        <translation>SC 的连接都遭到拒绝，可能是防火墙、网关等共用环节所致。</translation>
    </message>
    <message>
        <source>%1 is never %2. It is one of: %3.</source>
        <translation>%1 没有 %2 这个取值，可用的取值有：%3。</translation>
    </message>
    <message>
        <source>No message matches the filter.</source>
        <translation>没有符合过滤条件的报文。</translation>
    </message>
    <message>
        <source>Messages left out, since they may be another unit&apos;s: %1.</source>
        <translation>有 %1 条报文可能属于其他 FSU，未导出。</translation>
    </message>
    <message>
        <source>For Wireshark, the name must end in .pcapng.</source>
        <translation>要用 Wireshark 打开，文件名须以 .pcapng 结尾。</translation>
    </message>
    <message>
        <source>Saved %1. Messages left out, since they may be another unit&apos;s: %2.</source>
        <translation>已保存 %1。有 %2 条报文可能属于其他 FSU，未导出。</translation>
    </message>
    <message>
        <source>Write to a bus device</source>
        <translation>写总线设备</translation>
    </message>
    <message>
        <source>Work on the RS-485 bus beneath an FSU</source>
        <translation>调试 FSU 下挂的 RS-485 总线</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address and a model, such as 3=xy-md02 or 3=registers.xlsx.</source>
        <translation>“%1”不是“地址=型号”的形式，例如 3=xy-md02 或 3=寄存器表.xlsx。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;: such a device&apos;s address is at most 255.</source>
        <translation>“%1”：这类设备的地址最大为 255。</translation>
    </message>
    <message>
        <source>Address %1 is given two models, %2 and %3.</source>
        <translation>地址 %1 指定了两个型号：%2 和 %3。</translation>
    </message>
    <message>
        <source>%1 and %2 are both the model &quot;%3&quot;. Rename or remove one.</source>
        <translation>%1 和 %2 的型号名都是“%3”。请改名或删去一个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a device model nor a file. &quot;fsuscope-cli bus models&quot; lists the models.</source>
        <translation>“%1”既不是设备型号，也不是文件。用“fsuscope-cli bus models”可列出全部型号。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the meanings</source>
        <translation>“%1”不是可用的含义</translation>
    </message>
    <message>
        <source>%1 is measured in %2, not %3, so change the scale and the unit</source>
        <translation>%1 的单位是 %2，不是 %3，请修改系数和单位</translation>
    </message>
    <message>
        <source>Checked on sample frames</source>
        <translation>已用样例报文核对</translation>
    </message>
    <message>
        <source>Several sources agree</source>
        <translation>多份资料一致</translation>
    </message>
    <message>
        <source>One source only</source>
        <translation>仅一份资料</translation>
    </message>
    <message>
        <source>Uncertain</source>
        <translation>把握不大</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>it has no name in &quot;zh&quot; or &quot;en&quot;</source>
        <translation>“zh”和“en”中都没有名称</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a key that it may have</source>
        <translation>不认识“%1”这个键</translation>
    </message>
    <message>
        <source>%1 cannot be used as a device model: %2.</source>
        <translation>%1 不能用作设备型号：%2。</translation>
    </message>
    <message>
        <source>no row has the headers Name and Register</source>
        <translation>没有哪一行同时有“名称”和“寄存器”表头</translation>
    </message>
    <message>
        <source>The cell holds an error, or a formula with no result.</source>
        <translation>单元格是错误值，或是没有计算结果的公式。</translation>
    </message>
    <message>
        <source>a function that reads: 1, 2, 3 or 4</source>
        <translation>读功能码（1、2、3 或 4）</translation>
    </message>
    <message>
        <source>a register as on the wire, such as 100, 0x64 or 64H</source>
        <translation>报文中的寄存器地址（如 100、0x64 或 64H）</translation>
    </message>
    <message>
        <source>a bit from 0 to 15</source>
        <translation>0 到 15 的位号</translation>
    </message>
    <message>
        <source>The register has no name.</source>
        <translation>这个寄存器没有名称。</translation>
    </message>
    <message>
        <source>A scale of 0 would make every value the same.</source>
        <translation>系数不能为 0，否则所有数值都一样。</translation>
    </message>
    <message>
        <source>The cell is empty, and needs %1.</source>
        <translation>单元格为空，应填%1。</translation>
    </message>
    <message>
        <source>a number, such as 0.1</source>
        <translation>数字（如 0.1）</translation>
    </message>
    <message>
        <source>Functions 1 and 2 read only the type bit.</source>
        <translation>功能码 1 和 2 只能读 bit 类型。</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>以下之一：%1</translation>
    </message>
    <message>
        <source>%1 cannot be used as a register list: %2</source>
        <translation>%1 不能用作寄存器表：%2</translation>
    </message>
    <message>
        <source>it has no column Function.</source>
        <translation>缺少“功能码”列。</translation>
    </message>
    <message>
        <source>it has more than %1 points</source>
        <translation>监控点超过 %1 个</translation>
    </message>
    <message>
        <source>it lists no register.</source>
        <translation>表中没有寄存器。</translation>
    </message>
    <message>
        <source>%1 holds more than registers, and saving it here would lose the rest. Add the row in a spreadsheet, or choose another list.</source>
        <translation>%1 中除寄存器外还有其他内容，在这里保存会丢失这些内容。请用表格软件添加这一行，或另选一个寄存器表。</translation>
    </message>
    <message>
        <source>two points have the id &quot;%1&quot;</source>
        <translation>有两个监控点的 id 都是“%1”</translation>
    </message>
    <message>
        <source>none of its &quot;reads&quot; fetches all that &quot;%1&quot; needs</source>
        <translation>“reads”中没有一条能一次读全“%1”所需的寄存器</translation>
    </message>
    <message>
        <source>point %1 (%2): %3</source>
        <translation>第 %1 个监控点（%2）：%3</translation>
    </message>
    <message>
        <source>No reply seen</source>
        <translation>未见应答</translation>
    </message>
    <message>
        <source>Answering</source>
        <translation>应答正常</translation>
    </message>
    <message>
        <source>Misses replies</source>
        <translation>时有丢包</translation>
    </message>
    <message>
        <source>Replies unreadable</source>
        <translation>应答是乱码</translation>
    </message>
    <message>
        <source>Stopped answering</source>
        <translation>应答中断</translation>
    </message>
    <message>
        <source>Never answers</source>
        <translation>从未应答</translation>
    </message>
    <message>
        <source>There is noise on the bus: frames are damaged, or stray bytes come between them.</source>
        <translation>总线上有干扰：报文损坏，或报文之间夹有杂散字节。</translation>
    </message>
    <message>
        <source>Check the terminals, the shield&apos;s earth, and the terminating and bias resistors. Make sure that there is one master, and that no two devices have the same address.</source>
        <translation>检查接线端子、屏蔽层接地、终端电阻和偏置电阻。确认总线上只有一个主站，且设备地址没有重复。</translation>
    </message>
    <message>
        <source>Bytes come, but they are not frames. The baud rate is probably wrong.</source>
        <translation>收到的是乱码，很可能是波特率不对。</translation>
    </message>
    <message>
        <source>Find the baud rate by listening, or look it up in the FSU&apos;s settings for this port.</source>
        <translation>用监听的方式探测波特率，或查看 FSU 上这个串口的设置。</translation>
    </message>
    <message>
        <source>Bytes come, but they are not frames. The polarity is probably reversed.</source>
        <translation>收到的是乱码，很可能是 A、B 线接反了。</translation>
    </message>
    <message>
        <source>Swap the wires A and B at the adapter. Makers do not agree on which is which.</source>
        <translation>在转换器一端对调 A、B 线。各厂家对 A、B 的标法并不一致。</translation>
    </message>
    <message>
        <source>Bytes come, but they are not frames. The baud rate, the parity or the polarity is probably wrong.</source>
        <translation>收到的是乱码，很可能是波特率或校验位不对，或者 A、B 线接反了。</translation>
    </message>
    <message>
        <source>Find the baud rate by listening. If none fits, swap the wires A and B at the adapter.</source>
        <translation>先用监听的方式探测波特率。都不对的话，在转换器一端对调 A、B 线。</translation>
    </message>
    <message>
        <source>Some bytes look undamaged, but are in no protocol that we know.</source>
        <translation>有些字节看起来完好，但不属于任何已知协议。</translation>
    </message>
    <message>
        <source>Check the parity. If that is right, ask the device&apos;s maker which protocol it speaks.</source>
        <translation>检查校验位。如果没错，请向设备厂家确认它用的协议。</translation>
    </message>
    <message>
        <source>Address %1 (%2)</source>
        <translation>地址 %1（%2）</translation>
    </message>
    <message>
        <source>%1 answers, but refuses every request.</source>
        <translation>%1：有应答，但拒绝了所有请求。</translation>
    </message>
    <message>
        <source>%1 answers.</source>
        <translation>%1：应答正常。</translation>
    </message>
    <message>
        <source>%1 answers only at times: of %2 replies, %3 did not come and %4 came damaged.</source>
        <translation>%1：时通时断，应有 %2 次应答，其中 %3 次未收到，%4 次损坏。</translation>
    </message>
    <message>
        <source>%1 is asked, and what comes back cannot be read.</source>
        <translation>%1：被轮询后，返回的内容无法解析。</translation>
    </message>
    <message>
        <source>%1 answered before, and has stopped.</source>
        <translation>%1：之前有应答，后来中断了。</translation>
    </message>
    <message>
        <source>%1 is asked and never answers.</source>
        <translation>%1：一直被轮询，但从未应答。</translation>
    </message>
    <message>
        <source>%1 was asked, and no sound reply has been seen.</source>
        <translation>%1：被轮询过，尚未见到完好的应答。</translation>
    </message>
    <message>
        <source>The wiring is sound. Check the device&apos;s model in the master&apos;s settings.</source>
        <translation>接线没有问题。检查主站上配置的设备型号。</translation>
    </message>
    <message>
        <source>Check its terminals. It may also be asked too fast, or for something that it does not have.</source>
        <translation>检查它的接线端子。也可能是轮询太快，或者读了它不支持的内容。</translation>
    </message>
    <message>
        <source>Check that no other device has its address, and then its parity and its wiring.</source>
        <translation>先确认没有别的设备与它地址相同，再检查它的校验位和接线。</translation>
    </message>
    <message>
        <source>Check its power and its terminals.</source>
        <translation>检查它的供电和接线端子。</translation>
    </message>
    <message>
        <source>No other device answers either. Check the bus&apos;s cable and the devices&apos; power.</source>
        <translation>其他设备也没有应答。检查总线线缆和各设备的供电。</translation>
    </message>
    <message>
        <source>That address answers as another class of device. Check the model in the master&apos;s settings.</source>
        <translation>该地址以另一种设备类型应答。检查主站上配置的设备型号。</translation>
    </message>
    <message>
        <source>Others on this bus answer. Check this device&apos;s power, its address and baud rate, and whether its A and B are swapped.</source>
        <translation>同一总线上的其他设备有应答。检查这台设备的供电、地址和波特率，以及它的 A、B 线是否接反。</translation>
    </message>
    <message>
        <source>Nothing on this bus answers. Check the cable, whether A and B are swapped at the master, and the baud rate and addresses that it is set to.</source>
        <translation>这条总线上没有任何设备应答。检查线缆、主站一端的 A、B 线是否接反，以及主站配置的波特率和地址。</translation>
    </message>
    <message>
        <source>%1 fell silent %2 times, and answered in between.</source>
        <translation>%1：应答中断了 %2 次，其间有过恢复。</translation>
    </message>
    <message>
        <source>%1 did not answer from %2 to %3.</source>
        <translation>%1：从 %2 到 %3 没有应答。</translation>
    </message>
    <message>
        <source>%1 did not answer for a while.</source>
        <translation>%1：有一段时间没有应答。</translation>
    </message>
    <message>
        <source>%1 requests got no reply.</source>
        <translation>有 %1 次请求没有得到应答。</translation>
    </message>
    <message>
        <source>Its last reply before.</source>
        <translation>此前的最后一次应答。</translation>
    </message>
    <message>
        <source>It answered again.</source>
        <translation>恢复应答。</translation>
    </message>
    <message>
        <source>Damaged frames: %1. Bytes in no frame: %2. Replies lost to this: %3. Sound frames meanwhile: %4.</source>
        <translation>损坏的报文 %1 帧，杂散字节 %2 个，因此丢失应答 %3 次；同期完好的报文 %4 帧。</translation>
    </message>
    <message>
        <source>%1 is the only one whose replies were hit.</source>
        <translation>只有%1 的应答受到影响。</translation>
    </message>
    <message>
        <source>The recording has requests on a bus, and no reply at all. Either no device answers, or it holds one direction only.</source>
        <translation>记录中只有总线上的请求，没有任何应答。可能是设备都不应答，也可能是只记录了一个方向。</translation>
    </message>
    <message>
        <source>There are too many lines or bus devices, so %1 of their messages were not judged.</source>
        <translation>线路或总线设备太多，有 %1 条报文未作判断。</translation>
    </message>
    <message>
        <source>Record fewer buses at a time.</source>
        <translation>每次少记录几条总线。</translation>
    </message>
    <message>
        <source>Listening at %1 %2</source>
        <translation>正在以 %1 %2 监听</translation>
    </message>
    <message>
        <source>The bus runs at %1 %2.</source>
        <translation>总线参数是 %1 %2。</translation>
    </message>
    <message>
        <source>The bus runs at %1 baud, and %2 reads it. Its parity could not be told: look that up before you send anything.</source>
        <translation>总线波特率是 %1，用 %2 可以正常监听。校验位无法判断，发送之前请先查明。</translation>
    </message>
    <message>
        <source>Nothing was heard. Check the wiring, and that the FSU polls this port.</source>
        <translation>没有收到任何数据。检查接线，并确认 FSU 在轮询这个串口。</translation>
    </message>
    <message>
        <source>No setting gives frames. The bus probably runs at %1 baud with A and B swapped: swap them at the adapter, and try again.</source>
        <translation>各种参数都解不出报文。总线波特率很可能是 %1，但 A、B 线接反了：在转换器一端对调后再试。</translation>
    </message>
    <message>
        <source>No setting gives frames. The bus may run at %1 baud in a protocol that we do not know.</source>
        <translation>各种参数都解不出报文。总线波特率可能是 %1，但用的是未知协议。</translation>
    </message>
    <message>
        <source>Bytes come, but no setting that was tried gives frames. Swap A and B at the adapter, and try again.</source>
        <translation>能收到数据，但试过的参数都解不出报文。在转换器一端对调 A、B 线后再试。</translation>
    </message>
    <message>
        <source>bytes: %1, sound frames: %2</source>
        <translation>字节 %1 个，完好的报文 %2 帧</translation>
    </message>
    <message>
        <source>Find a bus&apos;s baud rate and parity by listening, and send nothing</source>
        <translation>通过监听探测总线的波特率和校验位，不发送任何数据</translation>
    </message>
    <message>
        <source>The speed to try first (9600)</source>
        <translation>最先尝试的波特率（9600）</translation>
    </message>
    <message>
        <source>The longest to listen at each setting (60)</source>
        <translation>每种参数最多监听多久（60）</translation>
    </message>
    <message>
        <source>Times asked</source>
        <translation>轮询次数</translation>
    </message>
    <message>
        <source>Sound replies</source>
        <translation>正常应答</translation>
    </message>
    <message>
        <source>Missed replies</source>
        <translation>未应答</translation>
    </message>
    <message>
        <source>Damaged replies</source>
        <translation>应答损坏</translation>
    </message>
    <message>
        <source>Mean reply (ms)</source>
        <translation>平均应答（ms）</translation>
    </message>
    <message>
        <source>%1 more addresses were asked only a few times, as in a scan, and did not answer.</source>
        <translation>另有 %1 个地址只被询问过几次（像是扫描），没有应答。</translation>
    </message>
    <message>
        <source>it holds no traffic of an RS-485 bus</source>
        <translation>其中没有 RS-485 总线的报文</translation>
    </message>
    <message>
        <source>Say how each bus device in a log, a capture or a session answers</source>
        <translation>查看日志、抓包或会话中各总线设备的应答情况</translation>
    </message>
    <message>
        <source>Plain bytes</source>
        <translation>原始字节</translation>
    </message>
    <message>
        <source>Hex digits (YD/T 1363.3)</source>
        <translation>ASCII 十六进制（YD/T 1363.3）</translation>
    </message>
    <message>
        <source>Less 33H (DL/T 645)</source>
        <translation>减 33H（DL/T 645）</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not bytes in hex, such as 43 66 33 34.</source>
        <translation>“%1”不是十六进制字节，应形如 43 66 33 34。</translation>
    </message>
    <message>
        <source>These bytes are not pairs of hex digits.</source>
        <translation>这些字节不是成对的十六进制字符。</translation>
    </message>
    <message>
        <source>A number has 1 to %1 bytes.</source>
        <translation>一个数值占 1 到 %1 个字节。</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>字节序</translation>
    </message>
    <message>
        <source>Unsigned</source>
        <translation>无符号</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>有符号</translation>
    </message>
    <message>
        <source>Float</source>
        <translation>浮点数</translation>
    </message>
    <message>
        <source>Show a few bytes as integers, floats and BCD, in each order</source>
        <translation>把几个字节按各种字节序显示为整数、浮点数和 BCD</translation>
    </message>
    <message>
        <source>Such as 43 66 33 34</source>
        <translation>例如 43 66 33 34</translation>
    </message>
    <message>
        <source>Whether they are hex digits as in YD/T 1363.3, or have 33H added as in DL/T 645</source>
        <translation>字节是 YD/T 1363.3 的 ASCII 十六进制，还是 DL/T 645 加了 33H 的形式</translation>
    </message>
    <message>
        <source>Make</source>
        <translation>厂家</translation>
    </message>
    <message>
        <source>How sure</source>
        <translation>可信度</translation>
    </message>
    <message>
        <source>Your own models go in %1.</source>
        <translation>自定义型号请放在 %1。</translation>
    </message>
    <message>
        <source>Function code</source>
        <translation>功能码</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>--out needs a model to save, and a name that ends in .json.</source>
        <translation>使用 --out 时要指定一个型号，文件名须以 .json 结尾。</translation>
    </message>
    <message>
        <source>List the device models, or show one</source>
        <translation>列出设备型号，或查看其中一个</translation>
    </message>
    <message>
        <source>A model, a model file or a register list to check and show</source>
        <translation>要检查并显示的型号、型号文件或寄存器表</translation>
    </message>
    <message>
        <source>Save it as a model file, to start your own from</source>
        <translation>另存为型号文件，以便在此基础上修改</translation>
    </message>
    <message>
        <source>What the bus device at an address is: a name from &quot;bus models&quot;, a register list or a model file</source>
        <translation>总线上某地址是什么设备：“bus models”列出的型号名、寄存器表或型号文件</translation>
    </message>
    <message>
        <source>Wrong scale</source>
        <translation>系数错误</translation>
    </message>
    <message>
        <source>Sign reversed</source>
        <translation>正负号反了</translation>
    </message>
    <message>
        <source>Swapped</source>
        <translation>点位配反</translation>
    </message>
    <message>
        <source>Stuck in the FSU</source>
        <translation>FSU 值不刷新</translation>
    </message>
    <message>
        <source>Values differ</source>
        <translation>数值不符</translation>
    </message>
    <message>
        <source>Silent on the bus</source>
        <translation>设备无应答</translation>
    </message>
    <message>
        <source>Missing in the FSU</source>
        <translation>FSU 缺少该点</translation>
    </message>
    <message>
        <source>Agrees</source>
        <translation>一致</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>未判定</translation>
    </message>
    <message>
        <source>Not paired</source>
        <translation>未配对</translation>
    </message>
    <message>
        <source>Paired by hand</source>
        <translation>手动配对</translation>
    </message>
    <message>
        <source>Paired by meaning</source>
        <translation>按含义配对</translation>
    </message>
    <message>
        <source>Paired by name</source>
        <translation>按名称配对</translation>
    </message>
    <message>
        <source>Paired by movement</source>
        <translation>按变化趋势配对</translation>
    </message>
    <message>
        <source>No reading was heard on the RS-485 bus.</source>
        <translation>没有从 RS-485 总线上收到读数。</translation>
    </message>
    <message>
        <source>No value was read from the FSU.</source>
        <translation>没有读到 FSU 的数值。</translation>
    </message>
    <message>
        <source>Readings on the bus: %1 wrong, %2 agree with the FSU, %3 not judged.</source>
        <translation>总线读数：%1 个有问题，%2 个与 FSU 一致，%3 个未判定。</translation>
    </message>
    <message>
        <source>Choose the FSU&apos;s point for this reading by hand.</source>
        <translation>请手动指定它对应的 FSU 监控点。</translation>
    </message>
    <message>
        <source>The FSU still shows %1.</source>
        <translation>FSU 仍显示 %1。</translation>
    </message>
    <message>
        <source>The device gives no value for it.</source>
        <translation>设备没有给出这一项的值。</translation>
    </message>
    <message>
        <source>The sensor says %1 and the FSU gives no valid value.</source>
        <translation>传感器是 %1，FSU 却没有有效值。</translation>
    </message>
    <message>
        <source>Check the device&apos;s model and address in the FSU, and this point&apos;s channel.</source>
        <translation>检查 FSU 里配置的设备型号、地址和该点的通道。</translation>
    </message>
    <message>
        <source>The FSU&apos;s value was not read.</source>
        <translation>没有读到 FSU 上该点的值。</translation>
    </message>
    <message>
        <source>The sensor says %1 and the FSU %2.</source>
        <translation>传感器是 %1，FSU 是 %2。</translation>
    </message>
    <message>
        <source>The two were read %1 apart.</source>
        <translation>两边的读取时间相隔 %1。</translation>
    </message>
    <message>
        <source>The sensor says %1 and the FSU %2, which is the value of %3: the points are swapped.</source>
        <translation>传感器是 %1，FSU 是 %2，而这是“%3”的值：点位配反了。</translation>
    </message>
    <message>
        <source>Exchange the points&apos; registers, channels or addresses in the FSU.</source>
        <translation>在 FSU 里对调这些点的寄存器、通道或地址。</translation>
    </message>
    <message>
        <source>The sensor says %1 and the FSU %2: the FSU&apos;s sign is reversed.</source>
        <translation>传感器是 %1，FSU 是 %2：FSU 的正负号反了。</translation>
    </message>
    <message>
        <source>Reverse the sign of this point&apos;s coefficient in the FSU.</source>
        <translation>把 FSU 里该点系数的正负号反过来。</translation>
    </message>
    <message>
        <source>Both sides are at rest or near 0, as a wrong mapping would be too.</source>
        <translation>两边都未动作或接近 0，配错了也看不出来。</translation>
    </message>
    <message>
        <source>Make the value change, and compare again.</source>
        <translation>让这个量变化一下，再比对。</translation>
    </message>
    <message>
        <source>The sensor says %1 and the FSU %2, which may only be behind.</source>
        <translation>传感器是 %1，FSU 是 %2，可能只是 FSU 还没刷新。</translation>
    </message>
    <message>
        <source>Watch both sides for two minutes.</source>
        <translation>两边同时观察两分钟。</translation>
    </message>
    <message>
        <source>The values are alike, perhaps by chance: the FSU&apos;s point may also be %1.</source>
        <translation>数值接近，但可能是巧合：对应的监控点也可能是“%1”。</translation>
    </message>
    <message>
        <source>The sensor says %1 and the FSU %2: they agree.</source>
        <translation>传感器是 %1，FSU 是 %2：两边一致。</translation>
    </message>
    <message>
        <source>The sensor says %1 and the FSU %2: the FSU&apos;s scale is wrong.</source>
        <translation>传感器是 %1，FSU 是 %2：FSU 的系数配错了。</translation>
    </message>
    <message>
        <source>Multiply this point&apos;s coefficient in the FSU by %1.</source>
        <translation>把 FSU 里该点的系数乘以 %1。</translation>
    </message>
    <message>
        <source>It is right only if the meter has current transformers of ratio %1.</source>
        <translation>除非电表接了变比为 %1 的电流互感器。</translation>
    </message>
    <message>
        <source>A slow FSU may yet follow: watch for two minutes to be sure.</source>
        <translation>也可能是 FSU 刷新慢，观察两分钟才能确定。</translation>
    </message>
    <message>
        <source>The sensor moved between %1 and %2, and the FSU stayed at %3 for %4: its value is stuck.</source>
        <translation>传感器在 %1 到 %2 之间变化，FSU 却停在 %3 达 %4：FSU 的值不刷新。</translation>
    </message>
    <message>
        <source>Check that the FSU takes this point from the device, and not from a fixed value or another channel.</source>
        <translation>检查 FSU 的这个点是否取自该设备，而不是固定值或别的通道。</translation>
    </message>
    <message>
        <source>The device gives each string&apos;s current, and the FSU perhaps their sum.</source>
        <translation>设备给的是每组电池的电流，FSU 给的可能是总电流。</translation>
    </message>
    <message>
        <source>The sensor says %1 and the FSU %2: they differ.</source>
        <translation>传感器是 %1，FSU 是 %2：两边不符。</translation>
    </message>
    <message>
        <source>Check this point&apos;s register, coefficient and offset in the FSU. If it is another sensor&apos;s, correct the pair.</source>
        <translation>检查 FSU 里该点的寄存器、系数和偏移。如果它接的是别的传感器，请修改配对。</translation>
    </message>
    <message>
        <source>It was left out by hand.</source>
        <translation>已手动设为不比对。</translation>
    </message>
    <message>
        <source>No point of the FSU is known to be this reading.</source>
        <translation>没有找到与它对应的 FSU 监控点。</translation>
    </message>
    <message>
        <source>The FSU has this quantity from another reading.</source>
        <translation>FSU 的这个量取自另一个读数。</translation>
    </message>
    <message>
        <source>The FSU&apos;s point may be %1.</source>
        <translation>对应的监控点可能是“%1”。</translation>
    </message>
    <message>
        <source>The FSU&apos;s values were not read in full, so its point may be among the rest.</source>
        <translation>FSU 的数值没有读全，对应的点可能在没读到的部分里。</translation>
    </message>
    <message>
        <source>The sensor says %1 and the FSU has no such point.</source>
        <translation>传感器是 %1，FSU 里没有这个点。</translation>
    </message>
    <message>
        <source>Add the point in the FSU. If it has it under another code, or need not have it, correct the pair.</source>
        <translation>在 FSU 里补上该点。如果它用了别的编码，或不需要上报，请修改配对。</translation>
    </message>
    <message>
        <source>Check whether the design asks for it.</source>
        <translation>请核对设计点表是否要求该点。</translation>
    </message>
    <message>
        <source>No reading on the bus could be compared with the FSU&apos;s at the same time.</source>
        <translation>没有哪个总线读数能与同一时刻的 FSU 数值比对。</translation>
    </message>
    <message>
        <source>The FSU reports what its devices say</source>
        <translation>FSU 上报值与设备一致</translation>
    </message>
    <message>
        <source>A value can be plausible and still not be the sensor&apos;s.</source>
        <translation>数值看着合理，也未必就是传感器的值。</translation>
    </message>
    <message>
        <source>Put right the point in the FSU, or the device&apos;s wiring. Then listen to the bus again.</source>
        <translation>改正 FSU 里的点位配置或设备接线，然后重新监听总线。</translation>
    </message>
    <message>
        <source>Bus and FSU compared</source>
        <translation>总线与 FSU 比对</translation>
    </message>
    <message>
        <source>On the bus</source>
        <translation>总线侧</translation>
    </message>
    <message>
        <source>In the FSU</source>
        <translation>FSU 监控点</translation>
    </message>
    <message>
        <source>Compared up to %1. Those that are neither paired nor judged are not listed.</source>
        <translation>比对截至 %1。未配对且未判定的读数不列出。</translation>
    </message>
    <message>
        <source>--pair: no point is called &quot;%1&quot;.</source>
        <translation>--pair：没有名为“%1”的点。</translation>
    </message>
    <message>
        <source>--pair: several points are called &quot;%1&quot;. Give one&apos;s key, such as %2.</source>
        <translation>--pair：有多个点叫“%1”。请写它的编号，例如 %2。</translation>
    </message>
    <message>
        <source>A Modbus device gives readings only with its --model.</source>
        <translation>Modbus 设备要用 --model 指定型号才有读数。</translation>
    </message>
    <message>
        <source>--all lists those that were not judged, and why.</source>
        <translation>加 --all 可列出未判定的读数及原因。</translation>
    </message>
    <message>
        <source>The session was not recorded with that model at address %1. Give --model while listening, or with the log.</source>
        <translation>该会话记录时，地址 %1 用的不是这个型号。请在监听时或读取日志时指定 --model。</translation>
    </message>
    <message>
        <source>Give a link to the bus or a file, and not both.</source>
        <translation>请指定总线链路或文件，二者选一。</translation>
    </message>
    <message>
        <source>--pair takes READING=POINT, and &quot;%1&quot; is not that.</source>
        <translation>--pair 的格式是 READING=POINT，“%1”不符合。</translation>
    </message>
    <message>
        <source>A session or a log of the bus, in place of a link</source>
        <translation>总线的会话或日志，代替链路</translation>
    </message>
    <message>
        <source>How long to watch both sides (30); 120 rules out a slow FSU</source>
        <translation>两边同时观察多久（30）；120 可排除 FSU 刷新慢的影响</translation>
    </message>
    <message>
        <source>Correct a pair, by names or keys. POINT may be none or auto; may be repeated</source>
        <translation>按名称或编号修改配对。POINT 可写 none 或 auto；可重复</translation>
    </message>
    <message>
        <source>Also list the readings that were not judged</source>
        <translation>同时列出未判定的读数</translation>
    </message>
    <message>
        <source>Compare what the devices say on the bus with what the FSU reports</source>
        <translation>比对总线上设备的读数与 FSU 上报的值</translation>
    </message>
    <message>
        <source>Incoming cabinet</source>
        <translation>进线柜</translation>
    </message>
    <message>
        <source>Diesel generator</source>
        <translation>柴油发电机组</translation>
    </message>
    <message>
        <source>Inverter</source>
        <translation>逆变器</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>电表</translation>
    </message>
    <message>
        <source>Solar supply</source>
        <translation>太阳能供电设备</translation>
    </message>
    <message>
        <source>DC-DC converter</source>
        <translation>直流变换器</translation>
    </message>
    <message>
        <source>Environment monitor</source>
        <translation>环境监测设备</translation>
    </message>
    <message>
        <source>Protocol version %1.%2</source>
        <translation>协议版本 %1.%2</translation>
    </message>
    <message>
        <source>Address %1, protocol version %2.%3</source>
        <translation>地址 %1，协议版本 %2.%3</translation>
    </message>
    <message>
        <source>%1 bytes, left raw. Candidates: %2</source>
        <translation>%1 字节，未解析。候选型号：%2</translation>
    </message>
    <message>
        <source>Read as %1</source>
        <translation>按 %1 解析</translation>
    </message>
    <message>
        <source>Read as %1. It also fits %2</source>
        <translation>按 %1 解析，也符合 %2</translation>
    </message>
    <message>
        <source>The bytes do not decide which model this is, so they stay raw. Candidates: %1.</source>
        <translation>仅凭报文无法确定型号，因此只显示原始字节。候选型号：%1。</translation>
    </message>
    <message>
        <source>Read the device&apos;s nameplate, and choose its model on the Bus page or with --model.</source>
        <translation>查看设备铭牌，在总线页或用 --model 选定型号。</translation>
    </message>
    <message>
        <source>No known layout fits these %1 bytes, so they stay raw. Tried: %2.</source>
        <translation>这 %1 字节不符合任何已知格式，因此只显示原始字节。已尝试：%2。</translation>
    </message>
    <message>
        <source>Copy the nearest model&apos;s file, and change it by the maker&apos;s manual.</source>
        <translation>复制最接近的型号文件，按厂家的协议文档修改。</translation>
    </message>
    <message>
        <source>These %1 bytes do not fit the chosen model, %2, so they stay raw.</source>
        <translation>这 %1 字节不符合所选型号 %2，因此只显示原始字节。</translation>
    </message>
    <message>
        <source>Choose another model, or none, so that the bytes decide.</source>
        <translation>换一个型号；或者不选型号，按报文自动识别。</translation>
    </message>
    <message>
        <source>The scale of %1 of the integers is not known, so they are shown as sent. Candidates: %2.</source>
        <translation>有 %1 个整型量的系数未知，只显示原始值。候选型号：%2。</translation>
    </message>
    <message>
        <source>Makers scale integers differently. Choose a model, and compare a value with the device&apos;s display.</source>
        <translation>各厂家整型量的系数不一。选定型号后，与设备面板上的读数核对。</translation>
    </message>
    <message>
        <source>The cells add up to %1 V, and the battery&apos;s voltage reads %2 V.</source>
        <translation>单体电压之和为 %1 V，而电池总电压为 %2 V。</translation>
    </message>
    <message>
        <source>The chosen model may be the wrong one, or a cell&apos;s sense wire may be off.</source>
        <translation>可能是型号选错了，或者有单体的采样线脱落。</translation>
    </message>
    <message>
        <source>in command %1, %2</source>
        <translation>命令 %1 中，%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not among the points</source>
        <translation>points 中没有“%1”</translation>
    </message>
    <message>
        <source>in point %1, %2</source>
        <translation>监控点 %1 中，%2</translation>
    </message>
    <message>
        <source>the poll &quot;%1&quot; is not known to be a pure read</source>
        <translation>无法确认轮询命令“%1”只读且没有副作用</translation>
    </message>
    <message>
        <source>Pack or panel %1</source>
        <translation>第 %1 组（屏）</translation>
    </message>
    <message>
        <source>None of its %1 known alarms stands</source>
        <translation>已知的 %1 项告警均未发生</translation>
    </message>
    <message>
        <source>Nothing is measured</source>
        <translation>各项均未监测</translation>
    </message>
    <message>
        <source>%1 packs or panels</source>
        <translation>共 %1 组（屏）</translation>
    </message>
    <message>
        <source>not monitored</source>
        <translation>未监测</translation>
    </message>
    <message>
        <source>not a valid time</source>
        <translation>不是有效的时间</translation>
    </message>
    <message>
        <source>an alarm has changed</source>
        <translation>告警量有变化</translation>
    </message>
    <message>
        <source>a switch has changed</source>
        <translation>开关量有变化</translation>
    </message>
    <message>
        <source>%1 %2 (as sent)</source>
        <translation>%1 %2（原始值）</translation>
    </message>
    <message>
        <source>as sent; its scale is not known</source>
        <translation>原始值，系数未知</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot stand there in a layout</source>
        <translation>格式中此处不能写“%1”</translation>
    </message>
    <message>
        <source>the layout is too long or too deeply nested</source>
        <translation>格式太长或嵌套太深</translation>
    </message>
    <message>
        <source>a &quot;%1&quot; is missing in the layout</source>
        <translation>格式中缺少“%1”</translation>
    </message>
    <message>
        <source>this kind of device does not measure &quot;%1&quot;</source>
        <translation>这类设备不测量“%1”</translation>
    </message>
    <message>
        <source>The scenario&apos;s site has no &quot;bus&quot;.</source>
        <translation>此场景的站点没有总线（缺少“bus”）。</translation>
    </message>
    <message>
        <source>Stop polling the bus</source>
        <translation>停止轮询总线</translation>
    </message>
    <message>
        <source>point %1 does not come from the bus</source>
        <translation>监控点 %1 不是从总线采集的</translation>
    </message>
    <message>
        <source>a swap needs two different points, and neither may be an alarm</source>
        <translation>互换需要站点中两个不同的监控点，且都不能是告警点</translation>
    </message>
    <message>
        <source>point %1 is an alarm, and this step is for a value</source>
        <translation>监控点 %1 是告警点，而这一步只适用于数值</translation>
    </message>
    <message>
        <source>another has the address %1</source>
        <translation>地址 %1 已被另一台设备占用</translation>
    </message>
    <message>
        <source>device %1 of the bus: %2</source>
        <translation>总线上第 %1 台设备：%2</translation>
    </message>
    <message>
        <source>Points swapped</source>
        <translation>已互换</translation>
    </message>
    <message>
        <source>Not in the FSU</source>
        <translation>FSU 漏配</translation>
    </message>
    <message>
        <source>Device silent</source>
        <translation>设备无应答</translation>
    </message>
    <message>
        <source>Mapping fault</source>
        <translation>配点错误</translation>
    </message>
    <message>
        <source>Scale it by ten</source>
        <translation>放大十倍</translation>
    </message>
    <message>
        <source>Reverse its sign</source>
        <translation>正负号取反</translation>
    </message>
    <message>
        <source>Swap the two selected points</source>
        <translation>互换选中的两个监控点</translation>
    </message>
    <message>
        <source>Leave it out of the FSU</source>
        <translation>让 FSU 漏配此点</translation>
    </message>
    <message>
        <source>Silence its device</source>
        <translation>让所属设备不应答</translation>
    </message>
    <message>
        <source>Simulated bus: %1. Its unit %2 answers at %3</source>
        <translation>模拟总线：%1。所属 FSU %2 的地址为 %3</translation>
    </message>
    <message>
        <source>The simulated FSU polls them, so that there is something to listen to</source>
        <translation>由模拟 FSU 轮询这些设备，供监听使用</translation>
    </message>
    <message>
        <source>Every third reply has a bad checksum</source>
        <translation>每三条应答中有一条校验错误</translation>
    </message>
    <message>
        <source>Make its values and polling run faster (1)</source>
        <translation>加快数值变化和轮询（1）</translation>
    </message>
    <message>
        <source>Be the devices on a simulated FSU&apos;s RS-485 bus</source>
        <translation>模拟 FSU 下挂的 485 总线设备</translation>
    </message>
    <message>
        <source>The payload is not YD/T 1363.3, Modbus or DL/T 645, and stays raw.</source>
        <translation>透传数据不是 YD/T 1363.3、Modbus 或 DL/T 645，保持原始字节。</translation>
    </message>
    <message>
        <source>Read the meter</source>
        <translation>抄表</translation>
    </message>
    <message>
        <source>Read the rest</source>
        <translation>读后续数据</translation>
    </message>
    <message>
        <source>Read the last data again</source>
        <translation>重读数据</translation>
    </message>
    <message>
        <source>Authenticate with the meter</source>
        <translation>电表安全认证</translation>
    </message>
    <message>
        <source>Read the meter&apos;s address</source>
        <translation>读电表地址</translation>
    </message>
    <message>
        <source>Write to the meter</source>
        <translation>写电表数据</translation>
    </message>
    <message>
        <source>Set the meters&apos; time</source>
        <translation>广播校时</translation>
    </message>
    <message>
        <source>Set the meter&apos;s address</source>
        <translation>写电表地址</translation>
    </message>
    <message>
        <source>Freeze the readings</source>
        <translation>冻结电量</translation>
    </message>
    <message>
        <source>Set the meter&apos;s baud rate</source>
        <translation>更改电表波特率</translation>
    </message>
    <message>
        <source>Change the meter&apos;s password</source>
        <translation>修改电表密码</translation>
    </message>
    <message>
        <source>Clear the maximum demand</source>
        <translation>最大需量清零</translation>
    </message>
    <message>
        <source>Clear the meter</source>
        <translation>电表清零</translation>
    </message>
    <message>
        <source>Clear the meter&apos;s events</source>
        <translation>电表事件清零</translation>
    </message>
    <message>
        <source>Trip or close the meter&apos;s relay</source>
        <translation>电表跳合闸</translation>
    </message>
    <message>
        <source>Another error</source>
        <translation>其他错误</translation>
    </message>
    <message>
        <source>No such data</source>
        <translation>无请求的数据</translation>
    </message>
    <message>
        <source>Wrong password, or not authorised</source>
        <translation>密码错或未授权</translation>
    </message>
    <message>
        <source>The baud rate cannot be changed</source>
        <translation>波特率不能更改</translation>
    </message>
    <message>
        <source>Too many seasons</source>
        <translation>年时区数超限</translation>
    </message>
    <message>
        <source>Too many periods in a day</source>
        <translation>日时段数超限</translation>
    </message>
    <message>
        <source>Too many tariffs</source>
        <translation>费率数超限</translation>
    </message>
    <message>
        <source>Refused, with the error byte %1</source>
        <translation>异常应答，错误字 %1</translation>
    </message>
    <message>
        <source>With 33H taken off</source>
        <translation>已减去 33H</translation>
    </message>
    <message>
        <source>Wakes the receiver</source>
        <translation>唤醒接收方</translation>
    </message>
    <message>
        <source>The meter&apos;s address</source>
        <translation>电表地址</translation>
    </message>
    <message>
        <source>%1; more follows</source>
        <translation>%1；有后续帧</translation>
    </message>
    <message>
        <source>Masked</source>
        <translation>已屏蔽</translation>
    </message>
    <message>
        <source>CS is %1, and %2 was expected.</source>
        <translation>校验码 CS 为 %1，应为 %2。</translation>
    </message>
    <message>
        <source>Check the baud rate, the parity, the wiring and the terminating resistors.</source>
        <translation>检查波特率、校验位、接线和终端电阻。</translation>
    </message>
    <message>
        <source>%1 bytes start as a meter&apos;s frame but do not end as one, and were skipped: %2</source>
        <translation>%1 个字节的开头像电表帧，结尾却不是，已跳过：%2</translation>
    </message>
    <message>
        <source>The meter refused, with the error byte %1.</source>
        <translation>电表异常应答，错误字为 %1。</translation>
    </message>
    <message>
        <source>The meter is there and the line works. The ERR field says why.</source>
        <translation>电表在线，线路正常。原因见 ERR 字段。</translation>
    </message>
    <message>
        <source>The format of the item %1 is not known, so it stays raw.</source>
        <translation>数据项 %1 的格式未知，保持原始字节。</translation>
    </message>
    <message>
        <source>The meter&apos;s manual has it.</source>
        <translation>请查电表手册。</translation>
    </message>
    <message>
        <source>%1 bytes do not fit the format of the item %2, so they stay raw.</source>
        <translation>%1 个字节与数据项 %2 的格式不符，保持原始字节。</translation>
    </message>
    <message>
        <source>The meter&apos;s manual has its own format.</source>
        <translation>这块电表的格式请查其手册。</translation>
    </message>
    <message>
        <source>%1 bytes follow the value.</source>
        <translation>数值之后多出 %1 个字节。</translation>
    </message>
    <message>
        <source>Some meters add a byte of their own. The value was read at its standard width.</source>
        <translation>有的电表会自行多加一个字节。数值已按标准长度读出。</translation>
    </message>
    <message>
        <source>The item %1 is not in BCD: %2.</source>
        <translation>数据项 %1 不是 BCD 码：%2。</translation>
    </message>
    <message>
        <source>Combined active energy</source>
        <translation>组合有功电能</translation>
    </message>
    <message>
        <source>Import active energy</source>
        <translation>正向有功电能</translation>
    </message>
    <message>
        <source>Export active energy</source>
        <translation>反向有功电能</translation>
    </message>
    <message>
        <source>Reactive energy I (import)</source>
        <translation>组合无功 1（正向）电能</translation>
    </message>
    <message>
        <source>Reactive energy II (export)</source>
        <translation>组合无功 2（反向）电能</translation>
    </message>
    <message>
        <source>Phase A voltage</source>
        <translation>A 相电压</translation>
    </message>
    <message>
        <source>Phase B voltage</source>
        <translation>B 相电压</translation>
    </message>
    <message>
        <source>Phase C voltage</source>
        <translation>C 相电压</translation>
    </message>
    <message>
        <source>Phase A current</source>
        <translation>A 相电流</translation>
    </message>
    <message>
        <source>Phase B current</source>
        <translation>B 相电流</translation>
    </message>
    <message>
        <source>Phase C current</source>
        <translation>C 相电流</translation>
    </message>
    <message>
        <source>Total active power</source>
        <translation>总有功功率</translation>
    </message>
    <message>
        <source>Phase A active power</source>
        <translation>A 相有功功率</translation>
    </message>
    <message>
        <source>Phase B active power</source>
        <translation>B 相有功功率</translation>
    </message>
    <message>
        <source>Phase C active power</source>
        <translation>C 相有功功率</translation>
    </message>
    <message>
        <source>Total reactive power</source>
        <translation>总无功功率</translation>
    </message>
    <message>
        <source>Phase A reactive power</source>
        <translation>A 相无功功率</translation>
    </message>
    <message>
        <source>Phase B reactive power</source>
        <translation>B 相无功功率</translation>
    </message>
    <message>
        <source>Phase C reactive power</source>
        <translation>C 相无功功率</translation>
    </message>
    <message>
        <source>Total apparent power</source>
        <translation>总视在功率</translation>
    </message>
    <message>
        <source>Phase A apparent power</source>
        <translation>A 相视在功率</translation>
    </message>
    <message>
        <source>Phase B apparent power</source>
        <translation>B 相视在功率</translation>
    </message>
    <message>
        <source>Phase C apparent power</source>
        <translation>C 相视在功率</translation>
    </message>
    <message>
        <source>Total power factor</source>
        <translation>总功率因数</translation>
    </message>
    <message>
        <source>Phase A power factor</source>
        <translation>A 相功率因数</translation>
    </message>
    <message>
        <source>Phase B power factor</source>
        <translation>B 相功率因数</translation>
    </message>
    <message>
        <source>Phase C power factor</source>
        <translation>C 相功率因数</translation>
    </message>
    <message>
        <source>Neutral current</source>
        <translation>零线电流</translation>
    </message>
    <message>
        <source>Mains frequency</source>
        <translation>市电频率</translation>
    </message>
    <message>
        <source>Meter temperature</source>
        <translation>表内温度</translation>
    </message>
    <message>
        <source>Electricity meter</source>
        <translation>电表</translation>
    </message>
    <message>
        <source>The master asks a meter for one item, by its data identifier. Each byte of data travels with 33H added, and values are BCD, low byte first.</source>
        <translation>主站按数据标识向电表读取一个数据项。数据域每个字节加 33H 后发送，数值为 BCD 码，低字节在前。</translation>
    </message>
    <message>
        <source>Add the bytes from the first 68 to the end of the data, modulo 256.</source>
        <translation>把从第一个 68 到数据域末尾的各字节相加，模 256。</translation>
    </message>
    <message>
        <source>Meter number</source>
        <translation>表号</translation>
    </message>
    <message>
        <source>%1, tariff %2</source>
        <translation>%1（费率 %2）</translation>
    </message>
    <message>
        <source>%1, %2 settlements ago</source>
        <translation>%1（上 %2 结算日）</translation>
    </message>
    <message>
        <source>Not measured</source>
        <translation>未监测</translation>
    </message>
    <message>
        <source>The block from %1 on</source>
        <translation>从%1起的数据块</translation>
    </message>
    <message>
        <source>No request that suits this reply was seen, so its values cannot be named.</source>
        <translation>没有看到与此应答相符的请求，无法确定各数值的含义。</translation>
    </message>
    <message>
        <source>This is a second reply to one request. The first may have been a late reply to the request before.</source>
        <translation>这是同一请求的第二个应答。第一个可能是上一条请求迟到的应答。</translation>
    </message>
    <message>
        <source>This is the request before it, heard back.</source>
        <translation>这是上一条请求的回显。</translation>
    </message>
    <message>
        <source>Some two-wire RS-485 adapters hear what they send. It does no harm.</source>
        <translation>有的两线制 RS-485 转换器会收到自己发出的数据，不影响通信。</translation>
    </message>
    <message>
        <source>Read coils</source>
        <translation>读线圈</translation>
    </message>
    <message>
        <source>Read discrete inputs</source>
        <translation>读离散输入</translation>
    </message>
    <message>
        <source>Read holding registers</source>
        <translation>读保持寄存器</translation>
    </message>
    <message>
        <source>Read input registers</source>
        <translation>读输入寄存器</translation>
    </message>
    <message>
        <source>Write a coil</source>
        <translation>写单个线圈</translation>
    </message>
    <message>
        <source>Write a register</source>
        <translation>写单个寄存器</translation>
    </message>
    <message>
        <source>Line diagnostics</source>
        <translation>线路诊断</translation>
    </message>
    <message>
        <source>Write coils</source>
        <translation>写多个线圈</translation>
    </message>
    <message>
        <source>Write registers</source>
        <translation>写多个寄存器</translation>
    </message>
    <message>
        <source>Read the slave&apos;s ID</source>
        <translation>读从站 ID</translation>
    </message>
    <message>
        <source>Write a register&apos;s bits</source>
        <translation>屏蔽写寄存器</translation>
    </message>
    <message>
        <source>Read and write registers</source>
        <translation>读写多个寄存器</translation>
    </message>
    <message>
        <source>Read the device&apos;s identification</source>
        <translation>读设备标识</translation>
    </message>
    <message>
        <source>The function is not supported</source>
        <translation>不支持此功能码</translation>
    </message>
    <message>
        <source>There is no such register</source>
        <translation>寄存器地址不存在</translation>
    </message>
    <message>
        <source>The value or the count is not allowed</source>
        <translation>数值或数量不合法</translation>
    </message>
    <message>
        <source>The device failed</source>
        <translation>从站设备故障</translation>
    </message>
    <message>
        <source>Accepted, and it will take time</source>
        <translation>已受理，尚需时间处理</translation>
    </message>
    <message>
        <source>The device is busy</source>
        <translation>从站设备忙</translation>
    </message>
    <message>
        <source>The gateway has no path to the device</source>
        <translation>网关没有通往该设备的路径</translation>
    </message>
    <message>
        <source>The device behind the gateway did not answer</source>
        <translation>网关下的设备没有应答</translation>
    </message>
    <message>
        <source>Exception %1</source>
        <translation>异常码 %1</translation>
    </message>
    <message>
        <source>%1H, counted from 0</source>
        <translation>%1H，从 0 起算</translation>
    </message>
    <message>
        <source>The reply repeats it</source>
        <translation>应答原样带回</translation>
    </message>
    <message>
        <source>Bytes after this field</source>
        <translation>此字段之后的字节数</translation>
    </message>
    <message>
        <source>Broadcast</source>
        <translation>广播</translation>
    </message>
    <message>
        <source>The slave&apos;s address</source>
        <translation>从站地址</translation>
    </message>
    <message>
        <source>The CRC&apos;s bytes are %1, and %2 were expected.</source>
        <translation>CRC 字节为 %1，应为 %2。</translation>
    </message>
    <message>
        <source>The CRC was sent high byte first.</source>
        <translation>CRC 的高字节发在了前面。</translation>
    </message>
    <message>
        <source>Modbus RTU sends its low byte first. The receiver will ignore this frame.</source>
        <translation>Modbus RTU 规定低字节在前。接收方会丢弃此帧。</translation>
    </message>
    <message>
        <source>The device refused, with exception %1.</source>
        <translation>设备异常应答，异常码为 %1。</translation>
    </message>
    <message>
        <source>The device is there and the line works. Compare the function and the registers with its manual, whose numbers may count from 1.</source>
        <translation>设备在线，线路正常。对照手册核对功能码和寄存器地址；手册的地址可能从 1 起算。</translation>
    </message>
    <message>
        <source>No model is chosen for address %1, so its values are shown as raw numbers.</source>
        <translation>地址 %1 还没有选择型号，只显示原始数值。</translation>
    </message>
    <message>
        <source>Nothing in a Modbus frame names the device. Choose its model, or import its register list.</source>
        <translation>Modbus 报文不带设备型号。请选择型号，或导入它的寄存器表。</translation>
    </message>
    <message>
        <source>The model %1 names none of the values that were read.</source>
        <translation>型号 %1 没有定义这次读到的任何数值。</translation>
    </message>
    <message>
        <source>The master reads or writes one device&apos;s numbered registers. A reply has only the numbers: what they mean depends on the request, and on the device&apos;s model.</source>
        <translation>主站按地址读写某台设备的寄存器。应答里只有数字，含义取决于请求和设备型号。</translation>
    </message>
    <message>
        <source>Start from FFFF. XOR each byte into the low byte, then shift right eight times, XORing with A001 whenever a 1 falls out. The result is sent low byte first.</source>
        <translation>初值为 FFFF。每个字节先与低字节异或，再右移八次，每移出一个 1 就与 A001 异或。结果低字节在前发送。</translation>
    </message>
    <message>
        <source>Modbus TCP and the FSU&apos;s tunnel need a network link.</source>
        <translation>Modbus TCP 和 FSU 透传通道只能走网络链路。</translation>
    </message>
    <message>
        <source>Not connected to the bus</source>
        <translation>未连接总线</translation>
    </message>
    <message>
        <source>Waiting for the other end of the link</source>
        <translation>等待对端连接</translation>
    </message>
    <message>
        <source>Listening for another master first: %1 s left</source>
        <translation>先监听有没有别的主站：还剩 %1 秒</translation>
    </message>
    <message>
        <source>The bus is in use, so we only listen</source>
        <translation>总线被占用，本机只监听</translation>
    </message>
    <message>
        <source>Scanning the bus</source>
        <translation>正在扫描总线</translation>
    </message>
    <message>
        <source>Polling the bus</source>
        <translation>正在轮询总线</translation>
    </message>
    <message>
        <source>The bus is quiet, and we may send</source>
        <translation>总线空闲，可以发送</translation>
    </message>
    <message>
        <source>Give the address of one device, from %1 to %2.</source>
        <translation>请给出单台设备的地址，范围 %1 到 %2。</translation>
    </message>
    <message>
        <source>Write 1 to 123 registers, between 0 and 65535.</source>
        <translation>一次可写 1 到 123 个寄存器，地址在 0 到 65535 之间。</translation>
    </message>
    <message>
        <source>%1 does not fit in a register, which holds -32768 to 65535.</source>
        <translation>%1 超出了寄存器的范围（-32768 到 65535）。</translation>
    </message>
    <message>
        <source>A coil&apos;s number is from 0 to 65535.</source>
        <translation>线圈地址的范围是 0 到 65535。</translation>
    </message>
    <message>
        <source>Give VER, CID1 and CID2, and then any INFO.</source>
        <translation>请依次给出 VER、CID1、CID2，有 INFO 的接在后面。</translation>
    </message>
    <message>
        <source>Another master is on the bus: a frame to or from %1 was not ours. Nothing more is sent.</source>
        <translation>总线上还有别的主站：与 %1 往来的一帧不是本机发起的。已停止发送。</translation>
    </message>
    <message>
        <source>While the FSU polls, only listen. To scan or poll, unplug the FSU from this bus.</source>
        <translation>FSU 在轮询时只能监听。要扫描或轮询，请先把 FSU 从这条总线上拔下。</translation>
    </message>
    <message>
        <source>The bus is not quiet: %1 bytes came that we had not asked for. Nothing more is sent.</source>
        <translation>总线不空闲：本机没有查询，却收到 %1 个字节。已停止发送。</translation>
    </message>
    <message>
        <source>The FSU may be polling at another baud rate, or A and B may be reversed. Listen, and find the baud rate.</source>
        <translation>FSU 可能正以别的波特率轮询，也可能是 A、B 接反了。请先监听，找出波特率。</translation>
    </message>
    <message>
        <source>Address %1 was asked and gave no sound answer.</source>
        <translation>已查询地址 %1，没有收到有效应答。</translation>
    </message>
    <message>
        <source>Check its address, power and wiring, and the baud rate and parity.</source>
        <translation>请检查设备的地址、供电和接线，以及波特率和校验位。</translation>
    </message>
    <message>
        <source>Address %1 refused the request, with code %2H.</source>
        <translation>地址 %1 拒绝了请求，返回码 %2H。</translation>
    </message>
    <message>
        <source>The device is there. Check that its model and the registers are the right ones.</source>
        <translation>设备在线。请核对型号和寄存器。</translation>
    </message>
    <message>
        <source>Code %2H was not sent to address %1: it is not known to be a pure read of one device.</source>
        <translation>没有向地址 %1 发送命令 %2H：不能确定它只是读取一台设备。</translation>
    </message>
    <message>
        <source>If you mean to send it, send it as a write.</source>
        <translation>确实要发，请按写操作发送。</translation>
    </message>
    <message>
        <source>There is nothing to poll: no device has a model with a pure read.</source>
        <translation>没有可轮询的设备：还没有设备选了带只读命令的型号。</translation>
    </message>
    <message>
        <source>Choose a model for each address.</source>
        <translation>请为每个地址选择型号。</translation>
    </message>
    <message>
        <source>Nothing was sent: that range of addresses cannot be scanned on this link.</source>
        <translation>没有发送：这条链路上不能扫描该地址范围。</translation>
    </message>
    <message>
        <source>Choose a protocol, and at most 1000 of its addresses.</source>
        <translation>请选定协议，地址不超过 1000 个。</translation>
    </message>
    <message>
        <source>A scan or a poll is already running on this bus.</source>
        <translation>这条总线上已有扫描或轮询在进行。</translation>
    </message>
    <message>
        <source>Stop it first.</source>
        <translation>请先停止。</translation>
    </message>
    <message>
        <source>Nothing was sent: Modbus TCP cannot carry another protocol.</source>
        <translation>没有发送：Modbus TCP 不能承载别的协议。</translation>
    </message>
    <message>
        <source>Set the serial server to pass bytes as they are, and connect to that port.</source>
        <translation>请把串口服务器设为透传，再连接透传端口。</translation>
    </message>
    <message>
        <source>Nothing was sent: we are still listening for another master.</source>
        <translation>没有发送：还在监听有没有别的主站。</translation>
    </message>
    <message>
        <source>Try again when the listening has ended.</source>
        <translation>请等监听结束后再试。</translation>
    </message>
    <message>
        <source>What this does depends on the device&apos;s maker. It may shut a battery down or start an engine.</source>
        <translation>这条命令的作用因厂家而异，可能关断电池或启动油机。</translation>
    </message>
    <message>
        <source>Check it against the manual of this very model.</source>
        <translation>请对照该型号的说明书核实。</translation>
    </message>
    <message>
        <source>The write was sent to address %1, and no sound answer came. It may have been carried out.</source>
        <translation>写命令已发给地址 %1，没有收到有效应答。设备可能已经执行。</translation>
    </message>
    <message>
        <source>It is not sent again. Look at the device before you repeat it.</source>
        <translation>不会自动重发。再次发送前请先查看设备。</translation>
    </message>
    <message>
        <source>A scan asks at most %1 addresses.</source>
        <translation>一次最多扫描 %1 个地址。</translation>
    </message>
    <message>
        <source>There is no address to ask in that range. Those of Modbus are 1 to 255, and those of YD/T 1363.3 are 0 to 254.</source>
        <translation>该范围内没有可查询的地址。Modbus 的地址是 1 到 255，YD/T 1363.3 是 0 到 254。</translation>
    </message>
    <message>
        <source>Asking %1, address %2</source>
        <translation>正在查询 %1 地址 %2</translation>
    </message>
    <message>
        <source>Listening for a minute first, in case the FSU is polling. If it is unplugged from this bus, add --fsu-unplugged.</source>
        <translation>先监听一分钟，以免 FSU 还在轮询。如果已把 FSU 从这条总线上拔下，可加 --fsu-unplugged。</translation>
    </message>
    <message>
        <source>The FSU is unplugged from this bus, so do not listen for a minute first</source>
        <translation>FSU 已从这条总线上拔下，不必先监听一分钟</translation>
    </message>
    <message>
        <source>The network link speaks Modbus TCP, as port 502 is taken to</source>
        <translation>网络链路走 Modbus TCP；502 端口默认如此</translation>
    </message>
    <message>
        <source>The network link is an FSU&apos;s tunnel</source>
        <translation>网络链路是 FSU 的透传通道</translation>
    </message>
    <message>
        <source>How long to wait for a reply (1)</source>
        <translation>等待应答的时间（1）</translation>
    </message>
    <message>
        <source>Give only one of --bare, --modbus-tcp and --tunnel.</source>
        <translation>--bare、--modbus-tcp 和 --tunnel 只能选一个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a bus address, which has up to twelve digits.</source>
        <translation>“%1”不是总线地址，地址最多 12 位数字。</translation>
    </message>
    <message>
        <source>Print each frame too</source>
        <translation>同时输出每一帧</translation>
    </message>
    <message>
        <source>Print the values that pass on a bus, and send nothing</source>
        <translation>输出总线上经过的数据，不发送任何内容</translation>
    </message>
    <message>
        <source>Frames were sent as on a serial line. For Modbus TCP add --modbus-tcp, and for an FSU&apos;s tunnel --tunnel.</source>
        <translation>报文是按串口格式发送的。如果对端是 Modbus TCP，请加 --modbus-tcp；如果是 FSU 的透传通道，请加 --tunnel。</translation>
    </message>
    <message>
        <source>No device answered. Check the wiring, the baud rate and the parity, or try more addresses.</source>
        <translation>没有设备应答。请检查接线、波特率和校验位，或扩大地址范围。</translation>
    </message>
    <message>
        <source>Address %1 was asked and never answered.</source>
        <translation>已查询地址 %1，始终没有应答。</translation>
    </message>
    <message>
        <source>Address %1 never answered some of the reads, so values are missing.</source>
        <translation>地址 %1 对部分读命令始终没有应答，数据不全。</translation>
    </message>
    <message>
        <source>Address %1 refused every read. Is its model the right one?</source>
        <translation>地址 %1 拒绝了所有读命令。型号选对了吗？</translation>
    </message>
    <message>
        <source>Ask in this protocol only</source>
        <translation>只用这种协议查询</translation>
    </message>
    <message>
        <source>Where the scan starts (1, or 0 in YD/T 1363.3)</source>
        <translation>扫描的起始地址（1；YD/T 1363.3 为 0）</translation>
    </message>
    <message>
        <source>Be the master of a bus, and list the devices that answer</source>
        <translation>作为总线主站，列出有应答的设备</translation>
    </message>
    <message>
        <source>From one round to the next (5)</source>
        <translation>轮询周期（5）</translation>
    </message>
    <message>
        <source>Poll for this long; without it, one round</source>
        <translation>轮询这么久；不指定则只轮询一遍</translation>
    </message>
    <message>
        <source>Be the master of a bus, and print its devices&apos; values</source>
        <translation>作为总线主站，输出各设备的数据</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number, such as 100, 0x64 or 64H.</source>
        <translation>“%1”不是整数，应写成 100、0x64 或 64H 这样。</translation>
    </message>
    <message>
        <source>Only Modbus has registers and coils.</source>
        <translation>只有 Modbus 才有寄存器和线圈。</translation>
    </message>
    <message>
        <source>Give the coil&apos;s number, and then 0 or 1.</source>
        <translation>请先给出线圈地址，再给出 0 或 1。</translation>
    </message>
    <message>
        <source>What to write</source>
        <translation>写什么</translation>
    </message>
    <message>
        <source>The first register and its values; the coil and 0 or 1; or the frame&apos;s code and data in hex</source>
        <translation>起始寄存器和各个值；线圈和 0 或 1；或十六进制的命令码和数据</translation>
    </message>
    <message>
        <source>The device&apos;s bus address</source>
        <translation>设备的总线地址</translation>
    </message>
    <message>
        <source>The frame&apos;s protocol (modbus)</source>
        <translation>帧的协议（modbus）</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>确实发送</translation>
    </message>
    <message>
        <source>Be the master of a bus, and send one device a write</source>
        <translation>作为总线主站，向一台设备发送写命令</translation>
    </message>
    <message>
        <source>The RS-485 bus</source>
        <translation>RS-485 总线排查</translation>
    </message>
    <message>
        <source>Reading the session…</source>
        <translation>正在读取会话…</translation>
    </message>
    <message>
        <source>No device has answered yet.</source>
        <translation>还没有设备应答。</translation>
    </message>
    <message>
        <source>Scan to find the addresses, or poll a device whose address and model you know.</source>
        <translation>先扫描找出地址；已知地址和型号的，可以直接轮询。</translation>
    </message>
    <message>
        <source>Requests were heard, but no reply.</source>
        <translation>只听到请求，没有应答。</translation>
    </message>
    <message>
        <source>That is too little to judge a device. Listen for longer.</source>
        <translation>次数太少，还不能判断设备好坏。请再多监听一会儿。</translation>
    </message>
    <message>
        <source>No device has been heard yet.</source>
        <translation>还没有听到任何设备。</translation>
    </message>
    <message>
        <source>An FSU may poll only once a minute. If it stays quiet, check that the adapter is on A and B.</source>
        <translation>有的 FSU 一分钟才轮询一次。如果一直没有数据，请检查转换器是否接在 A、B 线上。</translation>
    </message>
    <message>
        <source>Is it the sensor, the wiring, or the FSU&apos;s mapping?</source>
        <translation>是传感器、接线，还是 FSU 配点的问题？</translation>
    </message>
    <message>
        <source>Clip an RS-485 adapter to the bus&apos;s A and B, choose its port above, and listen. Or open a serial log.</source>
        <translation>把 RS-485 转换器并接到总线的 A、B 线上，在上方选好串口，开始监听。也可以直接打开串口日志。</translation>
    </message>
    <message>
        <source>Devices answering on the bus: %1. No fault was found.</source>
        <translation>总线上 %1 台设备应答正常，未发现问题。</translation>
    </message>
    <message>
        <source>Devices heard on the bus: %1. Some too little to be judged.</source>
        <translation>总线上有 %1 台设备，其中有的报文太少，还不能判断。</translation>
    </message>
    <message>
        <source>Address %1 has given no values. Choose its model to read them.</source>
        <translation>地址 %1 还没有解析出数值，请为它选择型号。</translation>
    </message>
    <message>
        <source>The session could not be read.</source>
        <translation>无法读取会话。</translation>
    </message>
    <message>
        <source>Other problems: %1.</source>
        <translation>另有 %1 个问题。</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>开始监听</translation>
    </message>
    <message>
        <source>Nothing is sent, so the FSU may go on polling</source>
        <translation>只收不发，不影响 FSU 轮询</translation>
    </message>
    <message>
        <source>Find the baud rate</source>
        <translation>探测波特率</translation>
    </message>
    <message>
        <source>Scan…</source>
        <translation>扫描…</translation>
    </message>
    <message>
        <source>Poll…</source>
        <translation>轮询…</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>写入…</translation>
    </message>
    <message>
        <source>Finding the baud rate; nothing is sent</source>
        <translation>正在探测波特率，只收不发</translation>
    </message>
    <message>
        <source>Listening; nothing is sent</source>
        <translation>监听中，只收不发</translation>
    </message>
    <message>
        <source>Devices on the bus</source>
        <translation>总线设备</translation>
    </message>
    <message>
        <source>Against the FSU</source>
        <translation>与 FSU 比对</translation>
    </message>
    <message>
        <source>Choose the model…</source>
        <translation>选择型号…</translation>
    </message>
    <message>
        <source>Show both sides</source>
        <translation>查看比对</translation>
    </message>
    <message>
        <source>Show the device</source>
        <translation>查看该设备</translation>
    </message>
    <message>
        <source>%1 device</source>
        <translation>%1 设备</translation>
    </message>
    <message>
        <source>Devices that answered: %1.</source>
        <translation>有 %1 台设备应答。</translation>
    </message>
    <message>
        <source>No device answered. Check the baud rate, the addresses, and A and B.</source>
        <translation>没有设备应答。请检查波特率、地址范围和 A、B 线。</translation>
    </message>
    <message>
        <source>Modbus registers</source>
        <translation>Modbus 寄存器</translation>
    </message>
    <message>
        <source>A Modbus coil</source>
        <translation>Modbus 线圈</translation>
    </message>
    <message>
        <source>Any %1 frame</source>
        <translation>任意 %1 报文</translation>
    </message>
    <message>
        <source>A coil is 0 or 1.</source>
        <translation>线圈的值只能是 0 或 1。</translation>
    </message>
    <message>
        <source>One number for each register</source>
        <translation>每个寄存器一个数</translation>
    </message>
    <message>
        <source>0 or 1</source>
        <translation>0 或 1</translation>
    </message>
    <message>
        <source>VER, CID1, CID2 and INFO, in hex</source>
        <translation>VER、CID1、CID2 和 INFO，十六进制</translation>
    </message>
    <message>
        <source>The function and its data, in hex</source>
        <translation>功能码和数据，十六进制</translation>
    </message>
    <message>
        <source>The control code and its data, in hex</source>
        <translation>控制码和数据，十六进制</translation>
    </message>
    <message>
        <source>As on the wire: 100, 0x64 or 64H</source>
        <translation>报文中的地址：100、0x64 或 64H</translation>
    </message>
    <message>
        <source>On the bus at %1:</source>
        <translation>发往总线 %1：</translation>
    </message>
    <message>
        <source>Write to the device?</source>
        <translation>写入该设备？</translation>
    </message>
    <message>
        <source>Lowest: cell %1, %2 V · highest: cell %3, %4 V · %5 mV apart</source>
        <translation>最低 %1 号 %2 V · 最高 %3 号 %4 V · 压差 %5 mV</translation>
    </message>
    <message>
        <source>by its replies</source>
        <translation>根据应答识别</translation>
    </message>
    <message>
        <source>Its replies do not decide the model. It may be: %1</source>
        <translation>仅凭应答不能确定型号，可能是：%1</translation>
    </message>
    <message>
        <source>It has given no reply to read values from.</source>
        <translation>该设备没有给出可解析的应答。</translation>
    </message>
    <message>
        <source>Asked</source>
        <translation>轮询</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>未应答</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>校验错</translation>
    </message>
    <message>
        <source>Reply, ms</source>
        <translation>耗时 ms</translation>
    </message>
    <message>
        <source>Each device that is asked on the bus appears here.</source>
        <translation>总线上被轮询的设备都会列在这里。</translation>
    </message>
    <message>
        <source>The mean. The slowest took %1 ms.</source>
        <translation>平均值。最慢一次 %1 ms。</translation>
    </message>
    <message>
        <source>Device says</source>
        <translation>设备值</translation>
    </message>
    <message>
        <source>FSU says</source>
        <translation>FSU 值</translation>
    </message>
    <message>
        <source>The FSU&apos;s point</source>
        <translation>FSU 监控点</translation>
    </message>
    <message>
        <source>Paired by</source>
        <translation>配对方式</translation>
    </message>
    <message>
        <source>Correct the pair…</source>
        <translation>修改配对…</translation>
    </message>
    <message>
        <source>Chart both</source>
        <translation>对比曲线</translation>
    </message>
    <message>
        <source>Show the device&apos;s message</source>
        <translation>查看设备的报文</translation>
    </message>
    <message>
        <source>Show the FSU&apos;s message</source>
        <translation>查看 FSU 的报文</translation>
    </message>
    <message>
        <source>Also those that cannot be judged: %1</source>
        <translation>显示未判定的 %1 项</translation>
    </message>
    <message>
        <source>To compare both sides, connect to the FSU on the Connect page, and then listen to its bus here.</source>
        <translation>要比对两边，请先在“连接”页连上 FSU，再回到这里监听它的总线。</translation>
    </message>
    <message>
        <source>This computer becomes the master, and sends only reads. It stops as soon as it hears another master.</source>
        <translation>本机将作为主站，只发送读命令。一旦听到别的主站，立即停止发送。</translation>
    </message>
    <message>
        <source>A serial server</source>
        <translation>串口服务器</translation>
    </message>
    <message>
        <source>The FSU&apos;s tunnel</source>
        <translation>FSU 透传通道</translation>
    </message>
    <message>
        <source>The other end is</source>
        <translation>对端是</translation>
    </message>
    <message>
        <source>The FSU is unplugged from this bus: skip the minute of listening</source>
        <translation>FSU 已从这条总线上断开，不必先监听一分钟</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Add a device…</source>
        <translation>添加设备…</translation>
    </message>
    <message>
        <source>Each in turn</source>
        <translation>逐个尝试</translation>
    </message>
    <message>
        <source>The lowest</source>
        <translation>最小地址</translation>
    </message>
    <message>
        <source>Last address</source>
        <translation>结束地址</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>地址范围</translation>
    </message>
    <message>
        <source>Poll the bus</source>
        <translation>轮询总线</translation>
    </message>
    <message>
        <source>Start polling</source>
        <translation>开始轮询</translation>
    </message>
    <message>
        <source>Seconds between rounds</source>
        <translation>轮询间隔（秒）</translation>
    </message>
    <message>
        <source>Use this model</source>
        <translation>使用该型号</translation>
    </message>
    <message>
        <source>What is at address %1?</source>
        <translation>地址 %1 是什么设备？</translation>
    </message>
    <message>
        <source>Add a device</source>
        <translation>添加设备</translation>
    </message>
    <message>
        <source>Use no model</source>
        <translation>不指定型号</translation>
    </message>
    <message>
        <source>Import a register list…</source>
        <translation>导入寄存器表…</translation>
    </message>
    <message>
        <source>Import a register list</source>
        <translation>导入寄存器表</translation>
    </message>
    <message>
        <source>fits its replies</source>
        <translation>与应答相符</translation>
    </message>
    <message>
        <source>Go by the device&apos;s nameplate: a wrong model gives wrong values.</source>
        <translation>请以设备铭牌为准：型号选错，数值就是错的。</translation>
    </message>
    <message>
        <source>Device model</source>
        <translation>设备型号</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>设备类型</translation>
    </message>
    <message>
        <source>Which of the FSU&apos;s points is it?</source>
        <translation>它对应 FSU 的哪个监控点？</translation>
    </message>
    <message>
        <source>Pair them</source>
        <translation>配对</translation>
    </message>
    <message>
        <source>Pair it automatically</source>
        <translation>恢复自动配对</translation>
    </message>
    <message>
        <source>The FSU need not have it</source>
        <translation>FSU 不需要该点</translation>
    </message>
    <message>
        <source>RS-485 bus</source>
        <translation>485 总线</translation>
    </message>
    <message>
        <source>Add to a register list…</source>
        <translation>加入寄存器表…</translation>
    </message>
    <message>
        <source>How the bytes are written</source>
        <translation>字节的编码方式</translation>
    </message>
    <message>
        <source>The selected bytes as numbers</source>
        <translation>所选字节对应的数值</translation>
    </message>
    <message>
        <source>Drag across bytes to see them as numbers.</source>
        <translation>拖动选中字节，可查看对应的数值。</translation>
    </message>
    <message>
        <source>Add to a register list</source>
        <translation>加入寄存器表</translation>
    </message>
    <message>
        <source>Add to the list</source>
        <translation>加入</translation>
    </message>
    <message>
        <source>Read address %1 with this list, in place of %2</source>
        <translation>改用此表解析地址 %1（现为 %2）</translation>
    </message>
    <message>
        <source>Read address %1 with this list</source>
        <translation>用此表解析地址 %1</translation>
    </message>
    <message>
        <source>Another list…</source>
        <translation>选择其他表…</translation>
    </message>
    <message>
        <source>Register lists</source>
        <translation>寄存器表</translation>
    </message>
    <message>
        <source>Register list</source>
        <translation>寄存器表</translation>
    </message>
    <message>
        <source>Give the register as on the wire, such as 100, 0x64 or 64H.</source>
        <translation>请填写报文中的寄存器地址，如 100、0x64 或 64H。</translation>
    </message>
    <message>
        <source>The scale and the offset are numbers, and the scale is not 0.</source>
        <translation>系数和偏移须为数字，且系数不能为 0。</translation>
    </message>
    <message>
        <source>These bytes then read: %1</source>
        <translation>所选字节将读作：%1</translation>
    </message>
    <message>
        <source>As numbers</source>
        <translation>字节转数值</translation>
    </message>
    <message>
        <source>%1 has been added to %2.</source>
        <translation>已将 %1 加入 %2。</translation>
    </message>
    <message>
        <source>Apply to the whole session</source>
        <translation>应用到整个会话</translation>
    </message>
    <message>
        <source>The log does not say when the bus was heard.</source>
        <translation>日志里没有记录总线报文的时间。</translation>
    </message>
    <message>
        <source>No reading could be taken from this device&apos;s frames.</source>
        <translation>没能从该设备的报文中解析出读数。</translation>
    </message>
    <message>
        <source>Choose its model, and listen again.</source>
        <translation>请选择它的型号，再重新监听。</translation>
    </message>
    <message>
        <source>Address %1 was neither asked nor heard, unless it is on another bus.</source>
        <translation>地址 %1 既没有被查询，也没有发出报文，除非它接在另一条总线上。</translation>
    </message>
    <message>
        <source>Check that the FSU has this device, on this port and at this address.</source>
        <translation>检查 FSU 是否在这个串口、这个地址上配置了该设备。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not one of the meanings.</source>
        <translation>%1：没有“%2”这种含义。</translation>
    </message>
    <message>
        <source>The FSU&apos;s own values were not read, so its mapping was not checked.</source>
        <translation>没有读取 FSU 的数值，因此未核对它的配点。</translation>
    </message>
    <message>
        <source>Poll to read their values.</source>
        <translation>点“轮询”即可读取它们的数值。</translation>
    </message>
    <message>
        <source>Model: %1 · %2</source>
        <translation>型号：%1 · %2</translation>
    </message>
    <message>
        <source>Last failure</source>
        <translation>查看异常报文</translation>
    </message>
    <message>
        <source>Last reply</source>
        <translation>查看最近应答</translation>
    </message>
    <message>
        <source>By this model, none of its replies so far holds a value. It last said:</source>
        <translation>按该型号解析，到目前为止的应答里都没有数值。最近一次应答：</translation>
    </message>
    <message>
        <source>Its values can be read once you choose its model. It last said:</source>
        <translation>选择型号后才能解析出数值。最近一次应答：</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be hex or decimal. Write %1H or %2.</source>
        <translation>“%1”可能是十六进制，也可能是十进制。请写成 %1H 或 %2。</translation>
    </message>
    <message>
        <source>A single bit needs the type bit.</source>
        <translation>只取其中一位时，类型应为 bit。</translation>
    </message>
    <message>
        <source>its column &quot;%1&quot; may be a scale. Name it Scale if the value is raw × that number; otherwise add a column Scale.</source>
        <translation>“%1”列可能是系数。如果实际值 = 原始值 × 该数，请把列名改为“系数”；否则请另加“系数”列。</translation>
    </message>
    <message>
        <source>Check that it is the right model, or add these registers to a register list. A list counts as on the wire: a manual&apos;s 40001 is usually 0.</source>
        <translation>请确认型号是否选对，或把这些寄存器加入寄存器表。表中应填报文里的地址：手册上的 40001 通常是 0。</translation>
    </message>
    <message>
        <source>Give the device longer to answer, and check that no two devices share its address.</source>
        <translation>加长等待设备应答的时间，并检查是否有两台设备使用同一地址。</translation>
    </message>
    <message>
        <source>This could as well be the late reply to the request before, so no readings are taken from it.</source>
        <translation>这也可能是上一条请求迟到的应答，因此不采用其中的数值。</translation>
    </message>
    <message>
        <source>If it happens often, give the device longer to answer.</source>
        <translation>如果经常出现，请加长等待设备应答的时间。</translation>
    </message>
    <message>
        <source>No reading came from the bus in the last %1, which was not compared.</source>
        <translation>最后 %1内总线上没有读数，这段时间未比对。</translation>
    </message>
    <message>
        <source>No value came from the FSU in the last %1, which was not compared.</source>
        <translation>最后 %1内没有读到 FSU 的数值，这段时间未比对。</translation>
    </message>
    <message>
        <source>Only damaged answers came from these addresses: %1.</source>
        <translation>这些地址只收到损坏的应答：%1。</translation>
    </message>
    <message>
        <source>Check the parity and the wiring, and that no two devices have the same address.</source>
        <translation>检查校验位和接线，并确认没有两台设备用同一个地址。</translation>
    </message>
    <message>
        <source>No device answered. Check the addresses, and what the other end is: a serial server and Modbus TCP are asked differently. On a serial server, check its baud rate, and A and B.</source>
        <translation>没有设备应答。请核对地址和“对端是”：串口服务器与 Modbus TCP 的报文不同。如果是串口服务器，再检查它的波特率和 A、B 线。</translation>
    </message>
    <message>
        <source>Coil %1</source>
        <translation>线圈 %1</translation>
    </message>
    <message>
        <source>Register %1</source>
        <translation>寄存器 %1</translation>
    </message>
    <message>
        <source>It refused %1 of %2 requests, so some of its values may be missing here.</source>
        <translation>%2 次请求中有 %1 次被它拒绝，这里可能缺少部分数值。</translation>
    </message>
    <message>
        <source>Modbus TCP on port 502, else a serial server</source>
        <translation>按端口判断：502 为 Modbus TCP，其他为串口服务器</translation>
    </message>
    <message>
        <source>the devices on the bus at %1</source>
        <translation>总线设备（%1）</translation>
    </message>
    <message>
        <source>This is a copy, with the values that the model gives. %1 is unchanged.</source>
        <translation>这是按所选型号解析出数值的副本，原文件 %1 没有改动。</translation>
    </message>
    <message>
        <source>Charts cannot be drawn. Install FSU Scope again. %1</source>
        <translation>无法绘制图表，请重新安装 FSU Scope。%1</translation>
    </message>
    <message>
        <source>%1 (address %2)</source>
        <translation>%1（地址 %2）</translation>
    </message>
    <message>
        <source>%1 (No. %2)</source>
        <translation>%1（表号 %2）</translation>
    </message>
    <message>
        <source>%1 (address %2, pack %3)</source>
        <translation>%1（地址 %2，第 %3 组）</translation>
    </message>
    <message>
        <source>This site has no point %1.</source>
        <translation>本站没有监控点 %1。</translation>
    </message>
    <message>
        <source>%1 is not a measurement, so it cannot mean &quot;%2&quot;.</source>
        <translation>%1 不是遥测量，不能指定为“%2”。</translation>
    </message>
    <message>
        <source>A bus device&apos;s codes hold for its model alone. Put the meaning in its model file.</source>
        <translation>总线设备的编码只对本型号有效。请把含义写进它的型号文件。</translation>
    </message>
    <message>
        <source>The points can be numbered up to %1.</source>
        <translation>序号最大为 %1。</translation>
    </message>
    <message>
        <source>No meaning</source>
        <translation>无含义</translation>
    </message>
    <message>
        <source>Mains voltage A</source>
        <translation>市电A相电压</translation>
    </message>
    <message>
        <source>Mains voltage B</source>
        <translation>市电B相电压</translation>
    </message>
    <message>
        <source>Mains voltage C</source>
        <translation>市电C相电压</translation>
    </message>
    <message>
        <source>Mains line voltage AB</source>
        <translation>市电AB线电压</translation>
    </message>
    <message>
        <source>Mains line voltage BC</source>
        <translation>市电BC线电压</translation>
    </message>
    <message>
        <source>Mains line voltage CA</source>
        <translation>市电CA线电压</translation>
    </message>
    <message>
        <source>Mains current A</source>
        <translation>市电A相电流</translation>
    </message>
    <message>
        <source>Mains current B</source>
        <translation>市电B相电流</translation>
    </message>
    <message>
        <source>Mains current C</source>
        <translation>市电C相电流</translation>
    </message>
    <message>
        <source>Mains power A</source>
        <translation>市电A相有功功率</translation>
    </message>
    <message>
        <source>Mains power B</source>
        <translation>市电B相有功功率</translation>
    </message>
    <message>
        <source>Mains power C</source>
        <translation>市电C相有功功率</translation>
    </message>
    <message>
        <source>Total mains power</source>
        <translation>市电总有功功率</translation>
    </message>
    <message>
        <source>Power factor</source>
        <translation>功率因数</translation>
    </message>
    <message>
        <source>Imported active energy</source>
        <translation>正向有功电能</translation>
    </message>
    <message>
        <source>Mains failure</source>
        <translation>市电停电</translation>
    </message>
    <message>
        <source>Mains phase lost</source>
        <translation>市电缺相</translation>
    </message>
    <message>
        <source>Surge arrester fault</source>
        <translation>防雷器故障</translation>
    </message>
    <message>
        <source>Rectifier current</source>
        <translation>整流模块电流</translation>
    </message>
    <message>
        <source>Rectifier temperature</source>
        <translation>整流模块温度</translation>
    </message>
    <message>
        <source>Rectifier on</source>
        <translation>整流模块开机</translation>
    </message>
    <message>
        <source>Rectifier off</source>
        <translation>整流模块关机</translation>
    </message>
    <message>
        <source>Rectifier fault</source>
        <translation>整流模块故障</translation>
    </message>
    <message>
        <source>DC bus voltage</source>
        <translation>直流母排电压</translation>
    </message>
    <message>
        <source>Total load current</source>
        <translation>负载总电流</translation>
    </message>
    <message>
        <source>Branch current</source>
        <translation>分路电流</translation>
    </message>
    <message>
        <source>DC power</source>
        <translation>直流功率</translation>
    </message>
    <message>
        <source>Load fuse blown</source>
        <translation>负载熔丝断</translation>
    </message>
    <message>
        <source>Load disconnected</source>
        <translation>负载下电</translation>
    </message>
    <message>
        <source>Float or boost state</source>
        <translation>均浮充状态</translation>
    </message>
    <message>
        <source>Battery string voltage</source>
        <translation>电池组总电压</translation>
    </message>
    <message>
        <source>Battery current (+ charging)</source>
        <translation>电池组电流（充电为正）</translation>
    </message>
    <message>
        <source>Battery current (+ discharging)</source>
        <translation>电池组电流（放电为正）</translation>
    </message>
    <message>
        <source>Charge current</source>
        <translation>充电电流</translation>
    </message>
    <message>
        <source>Discharge current</source>
        <translation>放电电流</translation>
    </message>
    <message>
        <source>Current of all strings (+ charging)</source>
        <translation>电池总电流（充电为正）</translation>
    </message>
    <message>
        <source>Battery temperature</source>
        <translation>电池温度</translation>
    </message>
    <message>
        <source>State of charge</source>
        <translation>剩余电量（SOC）</translation>
    </message>
    <message>
        <source>State of health</source>
        <translation>健康度（SOH）</translation>
    </message>
    <message>
        <source>Remaining capacity</source>
        <translation>剩余容量</translation>
    </message>
    <message>
        <source>Capacity when full</source>
        <translation>满充容量</translation>
    </message>
    <message>
        <source>Battery cycles</source>
        <translation>循环次数</translation>
    </message>
    <message>
        <source>Battery fuse blown</source>
        <translation>电池熔丝断</translation>
    </message>
    <message>
        <source>Cell voltage</source>
        <translation>单体电压</translation>
    </message>
    <message>
        <source>Cell temperature</source>
        <translation>单体温度</translation>
    </message>
    <message>
        <source>Cell resistance</source>
        <translation>单体内阻</translation>
    </message>
    <message>
        <source>Room temperature</source>
        <translation>机房温度</translation>
    </message>
    <message>
        <source>Room humidity</source>
        <translation>机房湿度</translation>
    </message>
    <message>
        <source>Outdoor temperature</source>
        <translation>室外温度</translation>
    </message>
    <message>
        <source>Smoke detected</source>
        <translation>烟雾告警</translation>
    </message>
    <message>
        <source>Water detected</source>
        <translation>水浸告警</translation>
    </message>
    <message>
        <source>Door is open</source>
        <translation>门开</translation>
    </message>
    <message>
        <source>Door is closed</source>
        <translation>门关</translation>
    </message>
    <message>
        <source>Motion detected</source>
        <translation>红外告警</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>红外正常</translation>
    </message>
    <message>
        <source>Air conditioner on</source>
        <translation>空调开机</translation>
    </message>
    <message>
        <source>Air conditioner off</source>
        <translation>空调关机</translation>
    </message>
    <message>
        <source>Air conditioner mode</source>
        <translation>空调运行模式</translation>
    </message>
    <message>
        <source>Air conditioner current</source>
        <translation>空调工作电流</translation>
    </message>
    <message>
        <source>Set temperature</source>
        <translation>设定温度</translation>
    </message>
    <message>
        <source>Return air temperature</source>
        <translation>回风温度</translation>
    </message>
    <message>
        <source>Supply air temperature</source>
        <translation>送风温度</translation>
    </message>
    <message>
        <source>Return air humidity</source>
        <translation>回风湿度</translation>
    </message>
    <message>
        <source>Air conditioner fault</source>
        <translation>空调故障</translation>
    </message>
    <message>
        <source>UPS output voltage A</source>
        <translation>UPS A相输出电压</translation>
    </message>
    <message>
        <source>UPS output voltage B</source>
        <translation>UPS B相输出电压</translation>
    </message>
    <message>
        <source>UPS output voltage C</source>
        <translation>UPS C相输出电压</translation>
    </message>
    <message>
        <source>UPS output current A</source>
        <translation>UPS A相输出电流</translation>
    </message>
    <message>
        <source>UPS output current B</source>
        <translation>UPS B相输出电流</translation>
    </message>
    <message>
        <source>UPS output current C</source>
        <translation>UPS C相输出电流</translation>
    </message>
    <message>
        <source>UPS output frequency</source>
        <translation>UPS 输出频率</translation>
    </message>
    <message>
        <source>Generator voltage A</source>
        <translation>油机A相电压</translation>
    </message>
    <message>
        <source>Generator voltage B</source>
        <translation>油机B相电压</translation>
    </message>
    <message>
        <source>Generator voltage C</source>
        <translation>油机C相电压</translation>
    </message>
    <message>
        <source>Generator current A</source>
        <translation>油机A相电流</translation>
    </message>
    <message>
        <source>Generator current B</source>
        <translation>油机B相电流</translation>
    </message>
    <message>
        <source>Generator current C</source>
        <translation>油机C相电流</translation>
    </message>
    <message>
        <source>Generator frequency</source>
        <translation>油机频率</translation>
    </message>
    <message>
        <source>Generator power</source>
        <translation>油机功率</translation>
    </message>
    <message>
        <source>Starter battery voltage</source>
        <translation>启动电池电压</translation>
    </message>
    <message>
        <source>Generator running</source>
        <translation>油机运行</translation>
    </message>
    <message>
        <source>Mains</source>
        <translation>市电</translation>
    </message>
    <message>
        <source>Rectifier modules</source>
        <translation>整流模块</translation>
    </message>
    <message>
        <source>DC bus and load</source>
        <translation>直流母排与负载</translation>
    </message>
    <message>
        <source>Battery strings</source>
        <translation>蓄电池组</translation>
    </message>
    <message>
        <source>Battery cells</source>
        <translation>单体电池</translation>
    </message>
    <message>
        <source>Room environment</source>
        <translation>机房环境</translation>
    </message>
    <message>
        <source>Air conditioning</source>
        <translation>空调</translation>
    </message>
    <message>
        <source>UPS output</source>
        <translation>UPS 输出</translation>
    </message>
    <message>
        <source>Generator set</source>
        <translation>油机</translation>
    </message>
    <message>
        <source>Present reading</source>
        <translation>当前读数</translation>
    </message>
    <message>
        <source>Edit the threshold</source>
        <translation>修改门限</translation>
    </message>
    <message>
        <source>Show the threshold</source>
        <translation>查看门限</translation>
    </message>
    <message>
        <source>Test this point…</source>
        <translation>测试此监控点…</translation>
    </message>
    <message>
        <source>Give it a meaning…</source>
        <translation>指定含义…</translation>
    </message>
    <message>
        <source>%1 points, from %2 to %3</source>
        <translation>%1 个监控点，从 %2 到 %3</translation>
    </message>
    <message>
        <source>What does this point mean?</source>
        <translation>指定监控点的含义</translation>
    </message>
    <message>
        <source>Number the cells, modules or strings from</source>
        <translation>单体、模块或电池组的起始序号</translation>
    </message>
    <message>
        <source>Which cell, module or string</source>
        <translation>单体、模块或电池组的序号</translation>
    </message>
    <message>
        <source>By its code</source>
        <translation>按编码</translation>
    </message>
    <message>
        <source>It is kept in this session, and used at every later site.</source>
        <translation>保存在本会话中，以后到任何站点都沿用。</translation>
    </message>
    <message>
        <source>It is kept in this session only, because the session names no FSU.</source>
        <translation>本会话没有 FSU 编号，所以只保存在本会话中。</translation>
    </message>
    <message>
        <source>It is kept in this session, and used on later visits to this FSU.</source>
        <translation>保存在本会话中，以后连接这台 FSU 时沿用。</translation>
    </message>
    <message>
        <source>For this code in any device, at any site</source>
        <translation>对所有站点、所有设备的同一编码都生效</translation>
    </message>
    <message>
        <source>Only this session keeps the meaning. %1</source>
        <translation>含义只保存在了本会话中。%1</translation>
    </message>
    <message>
        <source>Go back to the dictionary&apos;s</source>
        <translation>恢复字典中的含义</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a meaning. Run &quot;meaning&quot; by itself to list them.</source>
        <translation>没有“%1”这个含义。不带参数运行 meaning 可列出全部含义。</translation>
    </message>
    <message>
        <source>Name a session, and one of its points with --point.</source>
        <translation>请指定会话，并用 --point 指定其中的监控点。</translation>
    </message>
    <message>
        <source>--number and --everywhere go with --means, and --forget with none of them.</source>
        <translation>--number 和 --everywhere 要与 --means 一起用；--forget 不能与它们同用。</translation>
    </message>
    <message>
        <source>This capture names no FSU, so only a session can keep the meaning. Save it as one.</source>
        <translation>这份抓包里没有 FSU，含义只能保存在会话中。请先把它存为会话。</translation>
    </message>
    <message>
        <source>Given by you</source>
        <translation>手动指定</translation>
    </message>
    <message>
        <source>Which one</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>List what a session&apos;s points mean, or give a point its meaning</source>
        <translation>列出会话中各监控点的含义，或给监控点指定含义</translation>
    </message>
    <message>
        <source>A session or a capture. Without one, the meanings are listed</source>
        <translation>会话或抓包。不给则列出全部含义</translation>
    </message>
    <message>
        <source>The point; repeat it for several</source>
        <translation>监控点；可重复给出多个</translation>
    </message>
    <message>
        <source>What it means, such as cell-voltage, or none</source>
        <translation>它的含义，如 cell-voltage；none 表示无含义</translation>
    </message>
    <message>
        <source>Which cell, module or string it is of. Several points count on</source>
        <translation>第几节单体、第几个模块或第几组电池。多个监控点依次递增</translation>
    </message>
    <message>
        <source>Take back the meaning that you gave</source>
        <translation>撤销你指定的含义</translation>
    </message>
    <message>
        <source>Cells not read</source>
        <translation>未读到单体</translation>
    </message>
    <message>
        <source>2 V lead-acid</source>
        <translation>2 V 铅酸</translation>
    </message>
    <message>
        <source>6 V lead-acid</source>
        <translation>6 V 铅酸</translation>
    </message>
    <message>
        <source>12 V lead-acid</source>
        <translation>12 V 铅酸</translation>
    </message>
    <message>
        <source>Lithium</source>
        <translation>锂电</translation>
    </message>
    <message>
        <source>%1 read the same, and is taken for this string.</source>
        <translation>%1 的读数与本组一致，按同一组电池处理。</translation>
    </message>
    <message>
        <source>%1 may be this same string, so do not add their figures.</source>
        <translation>%1 可能就是本组电池，两者的数据不要相加。</translation>
    </message>
    <message>
        <source>It discharged for %1.</source>
        <translation>放电 %1。</translation>
    </message>
    <message>
        <source>It gave %1 Ah in %2.</source>
        <translation>放电 %2，放出 %1 Ah。</translation>
    </message>
    <message>
        <source>It gave %1 Ah in %2, which is %3 % of its rated %4 Ah.</source>
        <translation>放电 %2，放出 %1 Ah，为额定容量 %4 Ah 的 %3 %。</translation>
    </message>
    <message>
        <source>The string was down to %1 V after %2.</source>
        <translation>放电 %2 后组电压降至 %1 V。</translation>
    </message>
    <message>
        <source>Cell %1 was down to %2 V after %3.</source>
        <translation>放电 %3 后单体 %1 降至 %2 V。</translation>
    </message>
    <message>
        <source>No point gives its current, so only its voltage shows the discharge.</source>
        <translation>没有该组的电流监控点，仅凭电压判断为放电。</translation>
    </message>
    <message>
        <source>Its voltage fell, but its current showed no discharge. Check its fuse and its sensor.</source>
        <translation>电压下降，但电流未显示放电。请检查电池熔丝和电流传感器。</translation>
    </message>
    <message>
        <source>Its current is measured only together with other strings.</source>
        <translation>只测到多组电池的总电流，没有本组电流。</translation>
    </message>
    <message>
        <source>Its rated capacity is not known, so its capacity is not judged.</source>
        <translation>额定容量未知，不判定容量。</translation>
    </message>
    <message>
        <source>The current was above the one-hour rate, so its capacity is not judged.</source>
        <translation>放电电流大于 1 小时率，不判定容量。</translation>
    </message>
    <message>
        <source>Its readings may have been frozen, so its capacity is not judged.</source>
        <translation>读数可能未刷新，不判定容量。</translation>
    </message>
    <message>
        <source>No voltage was read, so its capacity is not judged.</source>
        <translation>未读到电压，不判定容量。</translation>
    </message>
    <message>
        <source>It was not seen to reach its end voltage: a partial discharge does not show its full capacity.</source>
        <translation>未见放到终止电压，属部分放电，不能得出实际容量。</translation>
    </message>
    <message>
        <source>It was not seen to start fully charged, so it may hold more.</source>
        <translation>不能确认放电前已充满，实际容量可能更大。</translation>
    </message>
    <message>
        <source>That is too near the limit to judge, given what was not measured.</source>
        <translation>计入未测到的部分后可能达标，无法判定。</translation>
    </message>
    <message>
        <source>Cells that were not read to the end: %1.</source>
        <translation>未能读到放电结束的单体：%1。</translation>
    </message>
    <message>
        <source>Cells whose readings stood still while the others fell: %1.</source>
        <translation>其他单体下降时读数不变的单体：%1。</translation>
    </message>
    <message>
        <source>No reading moved for %1. The ampere-hours include that time.</source>
        <translation>有 %1 所有读数都没有变化，安时数包含这段时间。</translation>
    </message>
    <message>
        <source>Its start was not recorded.</source>
        <translation>未记录到放电开始。</translation>
    </message>
    <message>
        <source>It was still discharging at the last reading.</source>
        <translation>最后一次读数时仍在放电。</translation>
    </message>
    <message>
        <source>Values are missing for %1, which the ampere-hours leave out.</source>
        <translation>有 %1 缺少数据，未计入安时数。</translation>
    </message>
    <message>
        <source>The current read as a charge, but the falling voltage shows a discharge.</source>
        <translation>电流读数为充电方向，但电压持续下降，按放电计。</translation>
    </message>
    <message>
        <source>At a mean of %1 A, %2 % of the rated capacity is due.</source>
        <translation>平均电流 %1 A，此放电率下应放出额定容量的 %2 %。</translation>
    </message>
    <message>
        <source>It was at %1 ℃. The figures are not corrected to 25 ℃.</source>
        <translation>电池温度 %1 ℃，数据未折算到 25 ℃。</translation>
    </message>
    <message>
        <source>No cell was read, so a weak one would not show.</source>
        <translation>未读到单体电压，无法发现落后单体。</translation>
    </message>
    <message>
        <source>A string must give 80 % of the capacity that is due at its rate before its end voltage.</source>
        <translation>到达终止电压前，电池组须放出该放电率下应有容量的 80 %。</translation>
    </message>
    <message>
        <source>The string&apos;s end voltage is %1 V.</source>
        <translation>整组终止电压为 %1 V。</translation>
    </message>
    <message>
        <source>A cell&apos;s is %1 V (%2). A cell is weak at %3 V below the middle one.</source>
        <translation>单体终止电压为 %1 V（%2）。比单体电压中位数低 %3 V 即为落后单体。</translation>
    </message>
    <message>
        <source>It holds at least %1 % of what is due.</source>
        <translation>容量不低于应有容量的 %1 %。</translation>
    </message>
    <message>
        <source>Until then it gave only %1 % of what is due.</source>
        <translation>此前仅放出应有容量的 %1 %。</translation>
    </message>
    <message>
        <source>Recharge it now. Replace its weak cells, or else the string, and test again.</source>
        <translation>立即充电。更换落后单体或整组电池后重新测试。</translation>
    </message>
    <message>
        <source>The other cells still had plenty left.</source>
        <translation>此时其他单体电量仍然充足。</translation>
    </message>
    <message>
        <source>To measure its capacity, give the rated capacity, and record its own current from float down to the end voltage.</source>
        <translation>如需测定容量，请填写额定容量，并从浮充状态起记录本组电流，直到终止电压。</translation>
    </message>
    <message>
        <source>Weak cells: %1.</source>
        <translation>落后单体：%1。</translation>
    </message>
    <message>
        <source>Measure the weak cells at their posts, tighten their links, and test again after a charge.</source>
        <translation>在极柱上实测落后单体的电压，紧固连接条，充满后重新测试。</translation>
    </message>
    <message>
        <source>Check the leads of the cells that were not measured.</source>
        <translation>检查未测到的单体的采集线。</translation>
    </message>
    <message>
        <source>%1 was discharging, and its values stopped at %2. Watch it at the battery.</source>
        <translation>%1 放电期间数据于 %2 中断。请到电池旁监视。</translation>
    </message>
    <message>
        <source>%1 is discharging, but its values no longer move. Watch it at the battery.</source>
        <translation>%1 正在放电，但读数不再变化。请到电池旁监视。</translation>
    </message>
    <message>
        <source>%1: cell %2 is at %3 V, and has reached the stop voltage of %4 V.</source>
        <translation>%1：单体 %2 电压 %3 V，已到停止电压 %4 V。</translation>
    </message>
    <message>
        <source>%1: the values of cell %2 have stopped.</source>
        <translation>%1：单体 %2 的数据中断。</translation>
    </message>
    <message>
        <source>%1 is at %2 V, and has reached the stop voltage of %3 V.</source>
        <translation>%1 电压 %2 V，已到停止电压 %3 V。</translation>
    </message>
    <message>
        <source>%1: a stop voltage of %2 V fits neither the string nor its cells, so the end voltage is used.</source>
        <translation>%1：停止电压 %2 V 与整组和单体都不匹配，改用终止电压。</translation>
    </message>
    <message>
        <source>%1: its current read as a discharge while its voltage showed a charge. Check the sign.</source>
        <translation>%1：电流读数为放电方向，电压却显示在充电。请检查电流方向。</translation>
    </message>
    <message>
        <source>%1: neither a current nor a known voltage is read, so no discharge would show.</source>
        <translation>%1：既没有电流，也没有可识别的组电压，无法发现放电。</translation>
    </message>
    <message>
        <source>%1, string %2</source>
        <translation>%1 第 %2 组</translation>
    </message>
    <message>
        <source>%1, %2 strings together</source>
        <translation>%1（%2 组电池合计）</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no stop voltage. Give a cell&apos;s or the string&apos;s, such as 1.8 or 43.2.</source>
        <translation>“%1”不是有效的停止电压。请给出单体或整组的电压，如 1.8 或 43.2。</translation>
    </message>
    <message>
        <source>Last voltage under load: %1 V</source>
        <translation>放电末期电压：%1 V</translation>
    </message>
    <message>
        <source>Lowest cells: %1</source>
        <translation>电压最低的单体：%1</translation>
    </message>
    <message>
        <source>No point that was read is known to be a battery&apos;s. Give the points their meanings, or the bus&apos;s devices their models.</source>
        <translation>读到的监控点中没有已知的电池监控点。请为监控点指定含义，或为总线设备指定型号。</translation>
    </message>
    <message>
        <source>The readings show no discharge. Strings read: %1.</source>
        <translation>读数中没有放电过程。读到的电池组：%1 组。</translation>
    </message>
    <message>
        <source>%1 is discharging, since %2.</source>
        <translation>%1 自 %2 起放电。</translation>
    </message>
    <message>
        <source>The unit gave no values.</source>
        <translation>FSU 没有给出任何数据。</translation>
    </message>
    <message>
        <source>One session; or captures, logs and performance files, in place of a unit</source>
        <translation>一个会话，或抓包、日志和性能文件；不连接 FSU</translation>
    </message>
    <message>
        <source>One string&apos;s rated capacity, in place of what the unit says</source>
        <translation>单组电池的额定容量，优先于 FSU 给出的值</translation>
    </message>
    <message>
        <source>Warn at this voltage of a cell or of the string; may be given for each</source>
        <translation>单体或整组降到此电压时告警；可各给一个</translation>
    </message>
    <message>
        <source>Find the batteries&apos; discharges and judge them; it never starts one</source>
        <translation>找出电池的放电过程并判定；不会启动放电</translation>
    </message>
    <message>
        <source>Export readings…</source>
        <translation>导出数据…</translation>
    </message>
    <message>
        <source>Save the readings in sight, with a column for each point</source>
        <translation>导出图中所示的数据，每个监控点一列</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>游标</translation>
    </message>
    <message>
        <source>Measure between two times</source>
        <translation>统计两个时刻之间的数据</translation>
    </message>
    <message>
        <source>Drag a cursor, or click where it should go · ← →: move %1 · Space: the other cursor · Esc: put them away</source>
        <translation>拖动游标，或在图上单击定位 · ← →：移动 %1 · 空格：换另一个游标 · Esc：收起</translation>
    </message>
    <message>
        <source>The curves have not been read yet.</source>
        <translation>曲线数据尚未读完。</translation>
    </message>
    <message>
        <source>The chart shows no readings to export.</source>
        <translation>图中没有可导出的数据。</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>Without data</source>
        <translation>无数据时长</translation>
    </message>
    <message>
        <source>Cursor %1</source>
        <translation>游标 %1</translation>
    </message>
    <message>
        <source>%1 apart</source>
        <translation>相隔 %1</translation>
    </message>
    <message>
        <source>Whole string</source>
        <translation>整组单体</translation>
    </message>
    <message>
        <source>How a string&apos;s cells are drawn</source>
        <translation>整组单体的画法</translation>
    </message>
    <message>
        <source>A band spans the cells that agree. Those that stray from them stay lines.</source>
        <translation>电压相近的单体合成一条带，偏离的单体仍单独画线。</translation>
    </message>
    <message>
        <source>As lines</source>
        <translation>逐条显示</translation>
    </message>
    <message>
        <source>As a band</source>
        <translation>带状显示</translation>
    </message>
    <message>
        <source>%1 (cells: %2)</source>
        <translation>%1（%2 节）</translation>
    </message>
    <message>
        <source>No point of this unit is known to be a cell&apos;s voltage.</source>
        <translation>这台 FSU 没有已知含义为单体电压的监控点。</translation>
    </message>
    <message>
        <source>%1 is no string of cells. These are: %2.</source>
        <translation>%1 不是带单体电压的电池组。可选：%2。</translation>
    </message>
    <message>
        <source>Say what to chart, with --point or --string.</source>
        <translation>请用 --point 或 --string 指定监控点。</translation>
    </message>
    <message>
        <source>These points have no valid reading.</source>
        <translation>这些监控点没有有效数据。</translation>
    </message>
    <message>
        <source>These points have readings only from %1 to %2.</source>
        <translation>这些监控点只在 %1 至 %2 之间有数据。</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>起点值</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>终点值</translation>
    </message>
    <message>
        <source>Change in value</source>
        <translation>差值</translation>
    </message>
    <message>
        <source>--band and --fit-thresholds need --picture.</source>
        <translation>--band 和 --fit-thresholds 须与 --picture 一起使用。</translation>
    </message>
    <message>
        <source>the name must end in .png</source>
        <translation>文件名须以 .png 结尾</translation>
    </message>
    <message>
        <source>Give points&apos; lowest, highest and mean, and save their curves as a picture or a table</source>
        <translation>统计监控点的最小值、最大值和平均值，并把曲线存为图片或表格</translation>
    </message>
    <message>
        <source>DEVICE, DEVICE/SIGNAL, DEVICE/SIGNAL.NUMBER or a name</source>
        <translation>设备、设备/信号、设备/信号.序号，或名称</translation>
    </message>
    <message>
        <source>Every cell of this battery string</source>
        <translation>该电池组的全部单体</translation>
    </message>
    <message>
        <source>Save the readings as .csv or .xlsx, with a column for each point</source>
        <translation>把数据存为 .csv 或 .xlsx，每个监控点一列</translation>
    </message>
    <message>
        <source>Save the chart as .png</source>
        <translation>把曲线图存为 .png</translation>
    </message>
    <message>
        <source>Draw a string as a band with its outliers</source>
        <translation>整组单体画成一条带，偏离的单体单独画线</translation>
    </message>
    <message>
        <source>That is more than it can hold. Check the rated capacity, and whose current this is.</source>
        <translation>超出了该组电池可能的容量。请核对额定容量，以及该电流是否为多组之和。</translation>
    </message>
    <message>
        <source>The current is the power system&apos;s. If that has more strings, give their total capacity.</source>
        <translation>电流取自开关电源。如果它带有多组电池，请填写总容量。</translation>
    </message>
    <message>
        <source>%1: its messages have no times, so no discharge can be measured.</source>
        <translation>%1：报文没有时间，无法计算放电。</translation>
    </message>
    <message>
        <source>Battery current</source>
        <translation>电池电流</translation>
    </message>
    <message>
        <source>Cell %1 lags: %2 V</source>
        <translation>第 %1 节单体落后：%2 V</translation>
    </message>
    <message>
        <source>Lowest cell, no. %1</source>
        <translation>最低单体（第 %1 节）</translation>
    </message>
    <message>
        <source>Warmest cell</source>
        <translation>单体最高温度</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>电压</translation>
    </message>
    <message>
        <source>Charge left</source>
        <translation>剩余电量</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Capacity left</source>
        <translation>剩余容量</translation>
    </message>
    <message>
        <source>Discharging</source>
        <translation>放电中</translation>
    </message>
    <message>
        <source>Charging</source>
        <translation>充电中</translation>
    </message>
    <message>
        <source>Standing by</source>
        <translation>静置</translation>
    </message>
    <message>
        <source>Batteries</source>
        <translation>蓄电池</translation>
    </message>
    <message>
        <source>Battery string %1</source>
        <translation>第 %1 组电池</translation>
    </message>
    <message>
        <source>Phase %1</source>
        <translation>%1 相</translation>
    </message>
    <message>
        <source>Equipment room</source>
        <translation>机房环境</translation>
    </message>
    <message>
        <source>Smoke</source>
        <translation>烟感</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>水浸</translation>
    </message>
    <message>
        <source>Door contact</source>
        <translation>门磁</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>红外</translation>
    </message>
    <message>
        <source>Outdoors</source>
        <translation>室外温度</translation>
    </message>
    <message>
        <source>Return air</source>
        <translation>回风</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>设定</translation>
    </message>
    <message>
        <source>Supply air</source>
        <translation>送风</translation>
    </message>
    <message>
        <source>Draws</source>
        <translation>电流</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Active power</source>
        <translation>有功功率</translation>
    </message>
    <message>
        <source>Starter battery</source>
        <translation>启动电池</translation>
    </message>
    <message>
        <source>Replies in</source>
        <translation>响应</translation>
    </message>
    <message>
        <source>Its clock is %1 fast</source>
        <translation>FSU 时钟快 %1</translation>
    </message>
    <message>
        <source>Its clock is %1 slow</source>
        <translation>FSU 时钟慢 %1</translation>
    </message>
    <message>
        <source>Polls fail</source>
        <translation>轮询失败</translation>
    </message>
    <message>
        <source>Opened</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Shut</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Someone</source>
        <translation>有人</translation>
    </message>
    <message>
        <source>No one</source>
        <translation>无人</translation>
    </message>
    <message>
        <source>In operation</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>已关机</translation>
    </message>
    <message>
        <source>The mains is off, and the batteries carry the load</source>
        <translation>市电停电，正由蓄电池供电</translation>
    </message>
    <message>
        <source>The mains is off</source>
        <translation>市电停电</translation>
    </message>
    <message>
        <source>The batteries are discharging</source>
        <translation>蓄电池正在放电</translation>
    </message>
    <message>
        <source>The site runs on the mains</source>
        <translation>站点由市电供电</translation>
    </message>
    <message>
        <source>The mains is on, but check its phases</source>
        <translation>市电有电，请检查各相电压</translation>
    </message>
    <message>
        <source>Active alarms: %1</source>
        <translation>%1 条活动告警</translation>
    </message>
    <message>
        <source>No active alarm seen</source>
        <translation>未见活动告警</translation>
    </message>
    <message>
        <source>No values have been read</source>
        <translation>还没有读到数据</translation>
    </message>
    <message>
        <source>Polls fail, so these values are old</source>
        <translation>轮询失败，以下是旧数据</translation>
    </message>
    <message>
        <source>Only %1 is live</source>
        <translation>仅 %1有电</translation>
    </message>
    <message>
        <source>Supplying</source>
        <translation>供电中</translation>
    </message>
    <message>
        <source>No voltage: %1</source>
        <translation>%1无电压</translation>
    </message>
    <message>
        <source>Failure signalled, yet voltage</source>
        <translation>报停电，但仍有电压</translation>
    </message>
    <message>
        <source>Power cut</source>
        <translation>停电</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Mains, input %1</source>
        <translation>第 %1 路市电</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>电量</translation>
    </message>
    <message>
        <source>Rectifiers</source>
        <translation>整流模块</translation>
    </message>
    <message>
        <source>No module data</source>
        <translation>无模块数据</translation>
    </message>
    <message>
        <source>Total output</source>
        <translation>输出总电流</translation>
    </message>
    <message>
        <source>No output</source>
        <translation>无输出</translation>
    </message>
    <message>
        <source>%1 of %2 delivering</source>
        <translation>%1/%2 个在输出</translation>
    </message>
    <message>
        <source>DC bus</source>
        <translation>直流母排</translation>
    </message>
    <message>
        <source>DC load</source>
        <translation>直流负载</translation>
    </message>
    <message>
        <source>Load current</source>
        <translation>负载电流</translation>
    </message>
    <message>
        <source>Sum of branches</source>
        <translation>分路合计</translation>
    </message>
    <message>
        <source>Load shed</source>
        <translation>已下电</translation>
    </message>
    <message>
        <source>Reads as charging, with no mains</source>
        <translation>已停电，读数却是充电</translation>
    </message>
    <message>
        <source>No readings</source>
        <translation>无测点</translation>
    </message>
    <message>
        <source>Needs a look</source>
        <translation>需留意</translation>
    </message>
    <message>
        <source>The site at a glance</source>
        <translation>站点总览</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>另有 %1 条</translation>
    </message>
    <message>
        <source>Last read at %1</source>
        <translation>最近读数 %1</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>总览</translation>
    </message>
    <message>
        <source>Other devices</source>
        <translation>其他设备</translation>
    </message>
    <message>
        <source>%1 more are on the Live page.</source>
        <translation>另有 %1 项，请到“实时数据”页查看。</translation>
    </message>
    <message>
        <source>Show the site at a glance, as it stood at the end of a session, a capture or a log</source>
        <translation>显示会话、抓包或日志结束时的站点总览</translation>
    </message>
    <message>
        <source>Stop voltage</source>
        <translation>停止电压</translation>
    </message>
    <message>
        <source>Cell %1 (%2)</source>
        <translation>第 %1 节（%2）</translation>
    </message>
    <message>
        <source>Discharge of %1: %2.</source>
        <translation>%1的放电测试：%2。</translation>
    </message>
    <message>
        <source>Discharge of %1: %2. Weak: %3.</source>
        <translation>%1的放电测试：%2，落后单体为%3。</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>单体 %1</translation>
    </message>
    <message>
        <source>The mains failed at %1 and returned at %2, after %3.</source>
        <translation>市电于 %1 停电，%2 恢复，历时 %3。</translation>
    </message>
    <message>
        <source>The mains failed at %1.</source>
        <translation>市电于 %1 停电。</translation>
    </message>
    <message>
        <source>The mains was already off at %1.</source>
        <translation>%1 时市电已经中断。</translation>
    </message>
    <message>
        <source>It returned at %1.</source>
        <translation>%1 恢复供电。</translation>
    </message>
    <message>
        <source>Its return was not recorded.</source>
        <translation>没有记录到来电。</translation>
    </message>
    <message>
        <source>%1 showed mains at each reading during the discharge.</source>
        <translation>放电期间，%1 的每次读数都显示市电正常。</translation>
    </message>
    <message>
        <source>Nothing that was read shows whether the mains was on.</source>
        <translation>从读到的数据无法判断当时有无市电。</translation>
    </message>
    <message>
        <source>%1 showed no mains during the discharge, but %2 did.</source>
        <translation>放电期间，%1 显示无市电，但 %2 显示有市电。</translation>
    </message>
    <message>
        <source>%1 shows this.</source>
        <translation>（据%1）</translation>
    </message>
    <message>
        <source>Discharge test</source>
        <translation>放电测试</translation>
    </message>
    <message>
        <source>Battery string</source>
        <translation>电池组</translation>
    </message>
    <message>
        <source>Discharged</source>
        <translation>放出容量</translation>
    </message>
    <message>
        <source>End voltage</source>
        <translation>末期电压</translation>
    </message>
    <message>
        <source>Weakest cell</source>
        <translation>最差单体</translation>
    </message>
    <message>
        <source>No cell was read</source>
        <translation>未读到单体电压</translation>
    </message>
    <message>
        <source>Only %1 of these are set out below: the worst, and then the longest.</source>
        <translation>下面只详列其中 %1 次：先取结论最差的，再取时间最长的。</translation>
    </message>
    <message>
        <source>Under load</source>
        <translation>放电起止</translation>
    </message>
    <message>
        <source>Mean current</source>
        <translation>平均电流</translation>
    </message>
    <message>
        <source>Lowest voltage</source>
        <translation>最低组电压</translation>
    </message>
    <message>
        <source>Basis of the verdict</source>
        <translation>判定依据</translation>
    </message>
    <message>
        <source>%1: cells at the end of the discharge</source>
        <translation>%1：放电末期的单体电压</translation>
    </message>
    <message>
        <source>Earlier discharges are listed below.</source>
        <translation>更早的放电见下表。</translation>
    </message>
    <message>
        <source>No point is known to be a battery&apos;s, so nothing was tested.</source>
        <translation>没有已知属于电池的监控点，未做测试。</translation>
    </message>
    <message>
        <source>No discharge was found, so the batteries were not tested.</source>
        <translation>没有发现放电过程，电池未经测试。</translation>
    </message>
    <message>
        <source>Battery discharge report</source>
        <translation>蓄电池放电测试报告</translation>
    </message>
    <message>
        <source>Testing the batteries</source>
        <translation>蓄电池放电测试</translation>
    </message>
    <message>
        <source>Rated capacity (Ah)</source>
        <translation>额定容量（Ah）</translation>
    </message>
    <message>
        <source>Stop at cell (V)</source>
        <translation>单体停止电压（V）</translation>
    </message>
    <message>
        <source>Stop at string (V)</source>
        <translation>整组停止电压（V）</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3. The earlier settings still hold.</source>
        <translation>%1应为 %2 到 %3 之间的数。目前仍按原来的设置。</translation>
    </message>
    <message>
        <source>More warnings: %1.</source>
        <translation>另有 %1 条提醒。</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>消音</translation>
    </message>
    <message>
        <source>Discharge time</source>
        <translation>放电时长</translation>
    </message>
    <message>
        <source>String voltage</source>
        <translation>组电压</translation>
    </message>
    <message>
        <source>Its current is not known</source>
        <translation>电流未知</translation>
    </message>
    <message>
        <source>Discharge current %1</source>
        <translation>放电电流 %1</translation>
    </message>
    <message>
        <source>Charge current %1</source>
        <translation>充电电流 %1</translation>
    </message>
    <message>
        <source>%1 of its rated capacity</source>
        <translation>占额定容量的 %1</translation>
    </message>
    <message>
        <source>Rated capacity not given</source>
        <translation>未填额定容量</translation>
    </message>
    <message>
        <source>Cell voltages</source>
        <translation>单体电压</translation>
    </message>
    <message>
        <source>Discharge curve</source>
        <translation>放电曲线</translation>
    </message>
    <message>
        <source>No point is known to be a battery&apos;s. Right-click one on Live to say what it means.</source>
        <translation>没有已知属于电池的监控点。可在“实时数据”页右键点击监控点，指定含义。</translation>
    </message>
    <message>
        <source>Cells at the end of the discharge</source>
        <translation>放电末期的单体电压</translation>
    </message>
    <message>
        <source>It is still discharging. So far:</source>
        <translation>仍在放电，到目前为止：</translation>
    </message>
    <message>
        <source>No discharge so far. One is found and timed by itself once the battery takes the load. This page starts none, and stops none.</source>
        <translation>尚未放电。电池一带载，就会自动识别并开始计时。本页不会启动或终止放电。</translation>
    </message>
    <message>
        <source>It holds several units, and a report is of one. Choose it with --id.</source>
        <translation>其中有多台 FSU，而一份报告只针对一台。请用 --id 指定。</translation>
    </message>
    <message>
        <source>Reading a chart</source>
        <translation>查看曲线</translation>
    </message>
    <message>
        <source>Each cell at its lowest</source>
        <translation>各单体最低电压</translation>
    </message>
    <message>
        <source>At the end, under %1</source>
        <translation>放电末期，电流 %1</translation>
    </message>
    <message>
        <source>At the end of the discharge</source>
        <translation>放电末期</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>Its voltages stopped coming or moving before the end, so its capacity is not judged.</source>
        <translation>放电结束前电压读数已中断或不再变化，因此不判定容量。</translation>
    </message>
    <message>
        <source>A session, a capture, a log or a performance file</source>
        <translation>会话、抓包文件、日志或性能文件</translation>
    </message>
    <message>
        <source>no row has the headers of a point list: DeviceID (设备ID) and ID (监控点ID), or DeviceName (设备名称) and SignalName (监控点名称)</source>
        <translation>没有找到点表的表头：需要“设备ID”和“监控点ID”，或“设备名称”和“监控点名称”</translation>
    </message>
    <message>
        <source>The cell holds an error, or a formula that was never calculated.</source>
        <translation>单元格是错误值，或是尚未计算的公式。</translation>
    </message>
    <message>
        <source>The cell is longer than %1 characters.</source>
        <translation>单元格超过 %1 个字符。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number, or a range such as 1-24.</source>
        <translation>“%1”不是顺序号，也不是 1-24 这样的范围。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a type. Write AI, DI, AO or DO (遥测, 遥信, 遥调, 遥控), or its number.</source>
        <translation>“%1”不是监控点类型。请填遥测、遥信、遥调、遥控（AI、DI、AO、DO）或类型编号。</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put quotes round a comma.</source>
        <translation>这一行的单元格比表头多。含逗号的内容请加引号。</translation>
    </message>
    <message>
        <source>The row names no point.</source>
        <translation>这一行没有填监控点。</translation>
    </message>
    <message>
        <source>it lists no point</source>
        <translation>表中没有监控点</translation>
    </message>
    <message>
        <source>The site list gives no file service, so none was called.</source>
        <translation>站点清单没有填文件服务地址，未连接文件服务。</translation>
    </message>
    <message>
        <source>Acceptance check</source>
        <translation>自动检查</translation>
    </message>
    <message>
        <source>Added by hand</source>
        <translation>手工添加</translation>
    </message>
    <message>
        <source>Closed by hand</source>
        <translation>手工关闭</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>未整改</translation>
    </message>
    <message>
        <source>No reply carried the site&apos;s FSUID, so it may be another unit.</source>
        <translation>应答里都没有本站的 FSUID，无法确认是不是本站的 FSU。</translation>
    </message>
    <message>
        <source>Put right</source>
        <translation>已整改</translation>
    </message>
    <message>
        <source>%1 holds no unit.</source>
        <translation>%1 里没有 FSU。</translation>
    </message>
    <message>
        <source>Added to %1.</source>
        <translation>已加入 %1。</translation>
    </message>
    <message>
        <source>%1 has it already.</source>
        <translation>%1 已有这个会话。</translation>
    </message>
    <message>
        <source>There is no session in %1.</source>
        <translation>%1 里没有会话。</translation>
    </message>
    <message>
        <source>another FSU Scope is changing the job</source>
        <translation>另一个 FSU Scope 正在修改这个项目</translation>
    </message>
    <message>
        <source>Name a folder for the job.</source>
        <translation>请指定项目文件夹。</translation>
    </message>
    <message>
        <source>%1 is a job already. It has not been changed.</source>
        <translation>%1 已经是一个项目，未作改动。</translation>
    </message>
    <message>
        <source>%1 is not a job: it has no %2.</source>
        <translation>%1 不是项目：里面没有 %2。</translation>
    </message>
    <message>
        <source>it lists more than %1 sites</source>
        <translation>站点超过 %1 个</translation>
    </message>
    <message>
        <source>FSUID %1 is also in row %2.</source>
        <translation>FSUID %1 与第 %2 行重复。</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>The job has no site with FSUID %1.</source>
        <translation>项目里没有 FSUID 为 %1 的站点。</translation>
    </message>
    <message>
        <source>no row has the headings Name (站点名称) and FSUID</source>
        <translation>找不到同时含有“站点名称”和“FSUID”的表头</translation>
    </message>
    <message>
        <source>The row has more cells than headings. Put quotes around a comma.</source>
        <translation>这一行的单元格比表头多。含逗号的内容请加引号。</translation>
    </message>
    <message>
        <source>%1 holds an error, or a formula with no result.</source>
        <translation>%1 是错误值，或是没有计算结果的公式。</translation>
    </message>
    <message>
        <source>The list has hidden rows. Their sites are in the job too.</source>
        <translation>清单里有隐藏行，这些站点也已加入项目。</translation>
    </message>
    <message>
        <source>Further rows with errors: %1</source>
        <translation>另有 %1 行有错</translation>
    </message>
    <message>
        <source>it lists no site</source>
        <translation>里面没有站点</translation>
    </message>
    <message>
        <source>These columns are not kept in the job: %1</source>
        <translation>这些列不会存入项目：%1</translation>
    </message>
    <message>
        <source>These rows are not sites: %1</source>
        <translation>这些行不是站点：%1</translation>
    </message>
    <message>
        <source>These sheets are hidden, or hold no site list: %1</source>
        <translation>这些工作表已隐藏或不是站点清单：%1</translation>
    </message>
    <message>
        <source>A cell has more than %1 characters.</source>
        <translation>有单元格超过 %1 个字符。</translation>
    </message>
    <message>
        <source>The site has no FSUID.</source>
        <translation>站点没有填 FSUID。</translation>
    </message>
    <message>
        <source>The site has no name.</source>
        <translation>站点没有填名称。</translation>
    </message>
    <message>
        <source>The checks have not been run.</source>
        <translation>还没有运行自动检查。</translation>
    </message>
    <message>
        <source>The last result: %1.</source>
        <translation>上次结论：%1。</translation>
    </message>
    <message>
        <source>Not visited</source>
        <translation>未上站</translation>
    </message>
    <message>
        <source>Unreachable</source>
        <translation>连不上</translation>
    </message>
    <message>
        <source>%1 has no session.</source>
        <translation>%1 还没有会话。</translation>
    </message>
    <message>
        <source>Work on a job of many sites</source>
        <translation>管理含多个站点的项目</translation>
    </message>
    <message>
        <source>The job&apos;s folder</source>
        <translation>项目文件夹</translation>
    </message>
    <message>
        <source>Open defects: %1</source>
        <translation>遗留问题：%1 项</translation>
    </message>
    <message>
        <source>The site list: Name, FSUID, and if known Address, Dialect and User</source>
        <translation>站点清单：站点名称、FSUID，以及已知的 FSU地址、协议和用户名</translation>
    </message>
    <message>
        <source>The design&apos;s point list, for every site</source>
        <translation>设计点表，用于所有站点</translation>
    </message>
    <message>
        <source>One site&apos;s own point list; may be repeated</source>
        <translation>某个站点单独的点表；可重复</translation>
    </message>
    <message>
        <source>The project&apos;s name, for the report</source>
        <translation>项目名称，用于报告</translation>
    </message>
    <message>
        <source>The contractor, for the report</source>
        <translation>施工单位，用于报告</translation>
    </message>
    <message>
        <source>The operator, for the report</source>
        <translation>运营商，写入报告</translation>
    </message>
    <message>
        <source>A picture for the report&apos;s first page</source>
        <translation>报告首页的标志图片</translation>
    </message>
    <message>
        <source>The operator&apos;s form, to fill in for each site</source>
        <translation>运营商的表单，为每个站点填写一份</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form FSUID=TABLE.</source>
        <translation>“%1”不是 FSUID=TABLE 的形式。</translation>
    </message>
    <message>
        <source>The job is in %1. Sites: %2</source>
        <translation>项目在 %1，共 %2 个站点</translation>
    </message>
    <message>
        <source>These units have left the site list, and their sessions are kept: %1</source>
        <translation>这些 FSU 已不在站点清单里，会话仍保留：%1</translation>
    </message>
    <message>
        <source>Make a job from a site list</source>
        <translation>用站点清单新建项目</translation>
    </message>
    <message>
        <source>Take this out of the job; may be repeated</source>
        <translation>从项目中去掉这一项；可重复</translation>
    </message>
    <message>
        <source>Change a job&apos;s site list, tables or report fields</source>
        <translation>修改项目的站点清单、表格或报告信息</translation>
    </message>
    <message>
        <source>Add a colleague&apos;s sessions to the sites that have their FSUIDs</source>
        <translation>按 FSUID 把同事的会话加入对应站点</translation>
    </message>
    <message>
        <source>Sessions, or folders to search for them</source>
        <translation>会话，或存放会话的文件夹</translation>
    </message>
    <message>
        <source>Some of the job&apos;s files could not be read.</source>
        <translation>项目里有文件读不出来。</translation>
    </message>
    <message>
        <source>Show how each site stands, with nothing sent</source>
        <translation>列出各站点的状态，不发送任何报文</translation>
    </message>
    <message>
        <source>With --job, name the site with --id FSUID.</source>
        <translation>使用 --job 时，请用 --id FSUID 指定站点。</translation>
    </message>
    <message>
        <source>Give --job or --session, not both.</source>
        <translation>--job 和 --session 只能选一个。</translation>
    </message>
    <message>
        <source>--job is for a visit. To put a session into a job, use job add.</source>
        <translation>--job 用于连接站点。要把已有会话放入项目，请用 job add。</translation>
    </message>
    <message>
        <source>Take the site with --id from this job, and record into it</source>
        <translation>从这个项目中取 --id 指定的站点，并记录到项目里</translation>
    </message>
    <message>
        <source>Apply the template</source>
        <translation>下发门限模板</translation>
    </message>
    <message>
        <source>Edit the thresholds</source>
        <translation>修改门限</translation>
    </message>
    <message>
        <source>Restart the unit</source>
        <translation>重启 FSU</translation>
    </message>
    <message>
        <source>Unit %1 has answered.</source>
        <translation>FSU %1 已应答。</translation>
    </message>
    <message>
        <source>The unit has not answered yet.</source>
        <translation>FSU 尚未应答。</translation>
    </message>
    <message>
        <source>The last run did not finish.</source>
        <translation>上一次检查没有做完。</translation>
    </message>
    <message>
        <source>Settings were changed after the last run. Run it again.</source>
        <translation>上次检查后改过配置，请重新检查。</translation>
    </message>
    <message>
        <source>No report is on record.</source>
        <translation>还没有保存报告的记录。</translation>
    </message>
    <message>
        <source>%1 is out of date. Save the report again.</source>
        <translation>%1 已不是最新结果，请重新保存报告。</translation>
    </message>
    <message>
        <source>%1 was saved at %2.</source>
        <translation>%1 已于 %2 保存。</translation>
    </message>
    <message>
        <source>The threshold of %1 may not be back at %2.</source>
        <translation>%1 的门限可能没有恢复为 %2。</translation>
    </message>
    <message>
        <source>The unit was not pointed at us in this session.</source>
        <translation>本次会话中 FSU 没有指向本机。</translation>
    </message>
    <message>
        <source>The engineer marked it as handed back at %1.</source>
        <translation>工程师已于 %1 确认交还。</translation>
    </message>
    <message>
        <source>Point list check</source>
        <translation>点表核对</translation>
    </message>
    <message>
        <source>Hand back</source>
        <translation>交还</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>待办</translation>
    </message>
    <message>
        <source>To be mended</source>
        <translation>待整改</translation>
    </message>
    <message>
        <source>Not needed</source>
        <translation>不需要</translation>
    </message>
    <message>
        <source>Nothing is left to do at this site.</source>
        <translation>本站的步骤已全部完成。</translation>
    </message>
    <message>
        <source>Left to do: %1.</source>
        <translation>还需完成：%1。</translation>
    </message>
    <message>
        <source>Use %1 again</source>
        <translation>沿用 %1</translation>
    </message>
    <message>
        <source>Steps left: %1. Next: %2</source>
        <translation>还剩 %1 步，下一步：%2</translation>
    </message>
    <message>
        <source>I have handed it back</source>
        <translation>我已交还</translation>
    </message>
    <message>
        <source>Enter records it, and goes on to the next measurement.</source>
        <translation>按回车记录，并转到下一个遥测点。</translation>
    </message>
    <message>
        <source>If %1 is the operator&apos;s template, the checks can compare with it too.</source>
        <translation>如果 %1 是运营商的门限模板，验收时也可以用它来核对。</translation>
    </message>
    <message>
        <source>Use it as the template</source>
        <translation>设为门限模板</translation>
    </message>
    <message>
        <source>Apply the template…</source>
        <translation>下发门限模板…</translation>
    </message>
    <message>
        <source>%1 more. Select a row to read its notes.</source>
        <translation>另有 %1 条，选中某一行可查看它的说明。</translation>
    </message>
    <message>
        <source>I have set the SC address back</source>
        <translation>我已把 SC 地址改回</translation>
    </message>
    <message>
        <source>The checks are still running</source>
        <translation>验收检查还在进行</translation>
    </message>
    <message>
        <source>The run will be cancelled, and the site&apos;s acceptance will be incomplete until they are run again.</source>
        <translation>继续将取消本次检查；重新检查之前，本站验收不算完成。</translation>
    </message>
    <message>
        <source>%1 is a session, and holds no threshold template.</source>
        <translation>%1 是会话文件，其中没有门限模板。</translation>
    </message>
    <message>
        <source>A table: .xlsx, .xls, .ods, XML 2003 or .csv; or a session, for its template</source>
        <translation>表格：.xlsx、.xls、.ods、XML 2003 或 .csv；也可以是会话，取其中的门限模板</translation>
    </message>
    <message>
        <source>%1 (%2). This shows the change; add --write to send it:</source>
        <translation>%1（%2）。以下命令只显示变更，加 --write 才会下发：</translation>
    </message>
    <message>
        <source>Show a visit&apos;s steps, and what is left to do</source>
        <translation>显示一次上站的各个步骤，以及还剩哪些没做</translation>
    </message>
    <message>
        <source>The visit&apos;s session</source>
        <translation>这次上站的会话</translation>
    </message>
    <message>
        <source>Record that you have set the unit&apos;s SC address back</source>
        <translation>记下你已把 FSU 的 SC 地址改回</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>遗留问题</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>责任人</translation>
    </message>
    <message>
        <source>Due by</source>
        <translation>整改期限</translation>
    </message>
    <message>
        <source>Who is to put it right</source>
        <translation>由谁负责整改</translation>
    </message>
    <message>
        <source>Add a defect</source>
        <translation>添加遗留问题</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>遗留问题</translation>
    </message>
    <message>
        <source>Defects: %1</source>
        <translation>遗留问题：%1 项</translation>
    </message>
    <message>
        <source>Add a defect…</source>
        <translation>添加遗留问题…</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>已逾期</translation>
    </message>
    <message>
        <source>Defects (%1)</source>
        <translation>遗留问题（%1）</translation>
    </message>
    <message>
        <source>No defect is open. What fails in the checks or the walk test appears here by itself, and is carried to the next visit.</source>
        <translation>没有未整改的遗留问题。自动检查或对点中不通过的项会自动列在这里，并带到下次上站。</translation>
    </message>
    <message>
        <source>Found on</source>
        <translation>发现日期</translation>
    </message>
    <message>
        <source>Show the closed ones</source>
        <translation>显示已关闭的问题</translation>
    </message>
    <message>
        <source>Owner, date and photos…</source>
        <translation>填写责任人、期限和照片…</translation>
    </message>
    <message>
        <source>Close it by hand</source>
        <translation>手工关闭</translation>
    </message>
    <message>
        <source>Open it again</source>
        <translation>重新打开</translation>
    </message>
    <message>
        <source>Say which defect, with either --add or --defect.</source>
        <translation>请用 --add 或 --defect（二选一）指明是哪个遗留问题。</translation>
    </message>
    <message>
        <source>Say what is wrong.</source>
        <translation>请写明是什么问题。</translation>
    </message>
    <message>
        <source>Give --close or --reopen, not both.</source>
        <translation>--close 和 --reopen 不能同时使用。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it like 2027-01-31.</source>
        <translation>“%1”不是有效日期，请写成 2027-01-31 的形式。</translation>
    </message>
    <message>
        <source>The defect has no photo %1.</source>
        <translation>该遗留问题没有第 %1 张照片。</translation>
    </message>
    <message>
        <source>This session has no defect %1. &quot;defects --all&quot; gives each one&apos;s ID.</source>
        <translation>此会话没有遗留问题 %1。用“defects --all”可查看各问题的 ID。</translation>
    </message>
    <message>
        <source>This session has no FSUID, so no other can be told to be of the same unit.</source>
        <translation>此会话没有 FSUID，无法确认其他会话属于同一台 FSU。</translation>
    </message>
    <message>
        <source>List what is left to put right at a site, or add, assign or close a defect</source>
        <translation>列出站点的遗留问题，或添加、指派、关闭一项</translation>
    </message>
    <message>
        <source>List the closed ones too</source>
        <translation>同时列出已关闭的问题</translation>
    </message>
    <message>
        <source>Add a defect: say what is wrong</source>
        <translation>添加遗留问题：写明是什么问题</translation>
    </message>
    <message>
        <source>The defect to show or change, by the ID in the list</source>
        <translation>要查看或修改的遗留问题，用列表中的 ID 指定</translation>
    </message>
    <message>
        <source>By when, such as 2027-01-31</source>
        <translation>整改期限，如 2027-01-31</translation>
    </message>
    <message>
        <source>Remove a photo; the first is 1</source>
        <translation>删除一张照片，序号从 1 开始</translation>
    </message>
    <message>
        <source>Take in the defects of another session of the same unit</source>
        <translation>并入同一台 FSU 另一个会话中的遗留问题</translation>
    </message>
    <message>
        <source>Another FSU Scope is checking these sites. Wait for it, or stop it.</source>
        <translation>另一个 FSU Scope 正在检查这些站点。请等它结束，或先停止它。</translation>
    </message>
    <message>
        <source>The site list gives it no address.</source>
        <translation>站点清单没有填它的 FSU 地址。</translation>
    </message>
    <message>
        <source>Its checks had not ended after %1, so they were stopped.</source>
        <translation>检查 %1 仍未结束，已中止。</translation>
    </message>
    <message>
        <source>The password of %1 (%2), or Enter for the job&apos;s: </source>
        <translation>%1（%2）的密码，直接回车则用项目密码：</translation>
    </message>
    <message>
        <source>No password was given, so requests are not signed.</source>
        <translation>没有提供密码，请求不带令牌。</translation>
    </message>
    <message>
        <source>Going on with the run of %1. Sites that it checked: %2. To check them again, add --restart.</source>
        <translation>接着 %1 中断的那次继续，已查过 %2 个站点。要全部重查，请加 --restart。</translation>
    </message>
    <message>
        <source>The run was cancelled. The same command goes on with the sites that are left.</source>
        <translation>检查已取消。再次运行同一命令，会接着检查剩下的站点。</translation>
    </message>
    <message>
        <source>Sites that passed: %1 of %2.</source>
        <translation>共 %2 个站点，%1 个通过。</translation>
    </message>
    <message>
        <source>The read-only acceptance run on each site that has an address</source>
        <translation>对每个有地址的站点做只读验收检查</translation>
    </message>
    <message>
        <source>Only this site; may be repeated</source>
        <translation>只查这个站点；可重复</translation>
    </message>
    <message>
        <source>How many sites at a time (%1)</source>
        <translation>同时检查几个站点（%1）</translation>
    </message>
    <message>
        <source>Begin anew, instead of going on with an interrupted run</source>
        <translation>从头检查，不接着上次中断的继续</translation>
    </message>
    <message>
        <source>Ask for each site&apos;s own password</source>
        <translation>逐站询问密码</translation>
    </message>
    <message>
        <source>How long one site may take (600)</source>
        <translation>每个站点最多查多久（600）</translation>
    </message>
    <message>
        <source>Where the list gives no file service, call the usual port of the site&apos;s address</source>
        <translation>清单没有填文件服务地址的站点，连接其地址的默认端口</translation>
    </message>
    <message>
        <source>The same, on this port</source>
        <translation>同上，但用这个端口</translation>
    </message>
    <message>
        <source>Not read at this visit.</source>
        <translation>本次未读取。</translation>
    </message>
    <message>
        <source>Not read for these devices: %1.</source>
        <translation>以下设备未读到：%1。</translation>
    </message>
    <message>
        <source>The last read failed, so this may be out of date.</source>
        <translation>最近一次读取失败，以下内容可能不是最新的。</translation>
    </message>
    <message>
        <source>The result of a change is not known, so this may be out of date.</source>
        <translation>有一项修改结果不明，内容可能不是最新的。</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>读取情况</translation>
    </message>
    <message>
        <source>This dialect has no message that reads them.</source>
        <translation>该协议版本没有读取这项内容的报文。</translation>
    </message>
    <message>
        <source>Read in full. Rows: %1.</source>
        <translation>已完整读取，共 %1 行。</translation>
    </message>
    <message>
        <source>Final configuration</source>
        <translation>最终配置</translation>
    </message>
    <message>
        <source>Final configuration (incomplete: see the last sheet)</source>
        <translation>最终配置（不完整，见最后一张工作表）</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>会话</translation>
    </message>
    <message>
        <source>Acceptance report</source>
        <translation>验收报告</translation>
    </message>
    <message>
        <source>No visit to this site could be read, so it has no report.</source>
        <translation>本站没有可用的上站记录，所以没有报告。</translation>
    </message>
    <message>
        <source>Read me</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>the job keeps its sessions there</source>
        <translation>这是项目存放会话的位置</translation>
    </message>
    <message>
        <source>Acceptance summary</source>
        <translation>验收汇总</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Last visit</source>
        <translation>最近上站</translation>
    </message>
    <message>
        <source>Open defects</source>
        <translation>遗留问题</translation>
    </message>
    <message>
        <source>Failed checks</source>
        <translation>不合格项</translation>
    </message>
    <message>
        <source>No defect has been recorded.</source>
        <translation>没有登记遗留问题。</translation>
    </message>
    <message>
        <source>Shared faults</source>
        <translation>共性问题</translation>
    </message>
    <message>
        <source>Number of sites</source>
        <translation>站点数</translation>
    </message>
    <message>
        <source>No fault has been found at more than one site.</source>
        <translation>未发现两个及以上站点共有的问题。</translation>
    </message>
    <message>
        <source>About the project</source>
        <translation>项目概况</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目名称</translation>
    </message>
    <message>
        <source>Contractor</source>
        <translation>施工单位</translation>
    </message>
    <message>
        <source>Network operator</source>
        <translation>运营商</translation>
    </message>
    <message>
        <source>Summed up at</source>
        <translation>汇总时间</translation>
    </message>
    <message>
        <source>Not in these papers</source>
        <translation>未包含的内容</translation>
    </message>
    <message>
        <source>%1 has sessions in the job, and is no longer in its site list.</source>
        <translation>项目里有 %1 的会话，但它已不在站点清单中。</translation>
    </message>
    <message>
        <source>Sites passed: %1 of %2.</source>
        <translation>共 %2 个站点，通过 %1 个。</translation>
    </message>
    <message>
        <source>Not passed: %1.</source>
        <translation>未通过 %1 个。</translation>
    </message>
    <message>
        <source>Incomplete: %1.</source>
        <translation>未验完 %1 个。</translation>
    </message>
    <message>
        <source>Unreachable: %1.</source>
        <translation>连不上 %1 个。</translation>
    </message>
    <message>
        <source>Not visited: %1.</source>
        <translation>未上站 %1 个。</translation>
    </message>
    <message>
        <source>Defects still open: %1.</source>
        <translation>遗留问题 %1 项。</translation>
    </message>
    <message>
        <source>Simulated sites: %1.</source>
        <translation>模拟站点 %1 个。</translation>
    </message>
    <message>
        <source>it is one of the job&apos;s own files</source>
        <translation>这是项目自己的文件</translation>
    </message>
    <message>
        <source>FSU acceptance summary</source>
        <translation>FSU 验收汇总表</translation>
    </message>
    <message>
        <source>it is a file, and a folder is needed</source>
        <translation>这是文件，这里需要文件夹</translation>
    </message>
    <message>
        <source>another hand-over is being written there</source>
        <translation>另一次移交正在写入这个文件夹</translation>
    </message>
    <message>
        <source>the folder cannot be made, or is read-only</source>
        <translation>文件夹无法创建，或者是只读的</translation>
    </message>
    <message>
        <source>A file of the earlier hand-over is still there. %1</source>
        <translation>上次移交的一个文件未能移走。%1</translation>
    </message>
    <message>
        <source>Superseded</source>
        <translation>旧版</translation>
    </message>
    <message>
        <source>No point list was given.</source>
        <translation>未提供点表。</translation>
    </message>
    <message>
        <source>its type cannot be compared</source>
        <translation>无法核对类型</translation>
    </message>
    <message>
        <source>the unit has no such device</source>
        <translation>没有这台设备</translation>
    </message>
    <message>
        <source>the unit&apos;s devices were not all read</source>
        <translation>设备没有读全</translation>
    </message>
    <message>
        <source>the read failed, came short or did not ask for it</source>
        <translation>读取失败、不完整或未读取此点</translation>
    </message>
    <message>
        <source>this unit does not name its points, so the list must give the ID</source>
        <translation>这台 FSU 不提供监控点名称，点表须填监控点 ID</translation>
    </message>
    <message>
        <source>this unit does not list such points</source>
        <translation>这台 FSU 不列出此类监控点</translation>
    </message>
    <message>
        <source>Sheets that are hidden or hold no point list: %1.</source>
        <translation>以下工作表已隐藏或不是点表，未核对：%1。</translation>
    </message>
    <message>
        <source>%1 has no rows for this site (%2).</source>
        <translation>%1 中没有本站（%2）的监控点。</translation>
    </message>
    <message>
        <source>%1 is of several sites, and the unit does not say which it is. Add an FSUID column, or give the site&apos;s name.</source>
        <translation>%1 含多个站点，而 FSU 没有提供站点信息。请在点表中加一列 FSUID，或填写站点名称。</translation>
    </message>
    <message>
        <source>Missing from the unit</source>
        <translation>FSU 缺少</translation>
    </message>
    <message>
        <source>Missing from the unit: %1.</source>
        <translation>FSU 缺少 %1 个。</translation>
    </message>
    <message>
        <source>Another type</source>
        <translation>类型不符</translation>
    </message>
    <message>
        <source>Of another type: %1.</source>
        <translation>类型不符 %1 个。</translation>
    </message>
    <message>
        <source>Not compared</source>
        <translation>未能核对</translation>
    </message>
    <message>
        <source>Not compared: %1.</source>
        <translation>未能核对 %1 个。</translation>
    </message>
    <message>
        <source>Another name</source>
        <translation>名称不符</translation>
    </message>
    <message>
        <source>Of another name: %1.</source>
        <translation>名称不符 %1 个。</translation>
    </message>
    <message>
        <source>Extra in the unit</source>
        <translation>点表之外</translation>
    </message>
    <message>
        <source>Extra in the unit: %1.</source>
        <translation>点表之外 %1 个。</translation>
    </message>
    <message>
        <source>To check by hand</source>
        <translation>需人工核对</translation>
    </message>
    <message>
        <source>To check by hand: %1.</source>
        <translation>需人工核对 %1 个。</translation>
    </message>
    <message>
        <source>the design has %1, the unit %2</source>
        <translation>点表为“%1”，FSU 为“%2”</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>In the design</source>
        <translation>点表中</translation>
    </message>
    <message>
        <source>In the unit</source>
        <translation>FSU 中</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>单元格</translation>
    </message>
    <message>
        <source>All %1 points are as in the design.</source>
        <translation>%1 个监控点全部与点表一致。</translation>
    </message>
    <message>
        <source>None of the unit&apos;s points has been read.</source>
        <translation>还没有读到这台 FSU 的监控点。</translation>
    </message>
    <message>
        <source>Not all of the unit was read, so it may have more points than these.</source>
        <translation>这台 FSU 没有读全，实际的监控点可能更多。</translation>
    </message>
    <message>
        <source>%1 is in the design, and not in the unit</source>
        <translation>点表中有“%1”，FSU 中没有</translation>
    </message>
    <message>
        <source>Choose another list…</source>
        <translation>更换点表…</translation>
    </message>
    <message>
        <source>Choose the point list…</source>
        <translation>选择点表…</translation>
    </message>
    <message>
        <source>Choose the design&apos;s point list, to see which points the unit lacks, has extra, or has under another name or type.</source>
        <translation>选择设计点表，即可看到 FSU 缺少、多出的监控点，以及名称或类型不符的监控点。</translation>
    </message>
    <message>
        <source>Remove the list</source>
        <translation>移除点表</translation>
    </message>
    <message>
        <source>Save the unit&apos;s points as a list…</source>
        <translation>导出 FSU 点表…</translation>
    </message>
    <message>
        <source>points-%1</source>
        <translation>点表-%1</translation>
    </message>
    <message>
        <source>A point list is of one unit. Choose it with --id.</source>
        <translation>点表只能按单台 FSU 导出，请用 --id 选择。</translation>
    </message>
    <message>
        <source>The session has no point list. Give it one with check --points.</source>
        <translation>会话中没有点表。请用 check --points 指定。</translation>
    </message>
    <message>
        <source>Check failed: %1</source>
        <translation>检查不通过：%1</translation>
    </message>
    <message>
        <source>Discharge test failed: %1</source>
        <translation>放电测试不通过：%1</translation>
    </message>
    <message>
        <source>Walk test failed: %1</source>
        <translation>对点不通过：%1</translation>
    </message>
    <message>
        <source>Its settings were changed after the checks. Run them again.</source>
        <translation>检查之后又修改过配置，请重新检查。</translation>
    </message>
    <message>
        <source>Not checked this time: %1</source>
        <translation>本次未查成：%1</translation>
    </message>
    <message>
        <source>A job of many sites</source>
        <translation>多站点项目</translation>
    </message>
    <message>
        <source>Sessions added: %1. In the job already: %2. Left out: %3.</source>
        <translation>已导入 %1 个会话，%2 个项目里已有，%3 个未导入。</translation>
    </message>
    <message>
        <source>These were not added</source>
        <translation>以下会话未导入</translation>
    </message>
    <message>
        <source>The hand-over is in %1.</source>
        <translation>移交资料已写入 %1。</translation>
    </message>
    <message>
        <source>The hand-over in %1 is not complete.</source>
        <translation>%1 里的移交资料不完整。</translation>
    </message>
    <message>
        <source>The earlier files are now in %1.</source>
        <translation>原有文件已移到 %1。</translation>
    </message>
    <message>
        <source>These could not be written</source>
        <translation>以下文件未能生成</translation>
    </message>
    <message>
        <source>Check the sites</source>
        <translation>批量检查</translation>
    </message>
    <message>
        <source>Also call each unit&apos;s usual file service (SFTP or FTP)</source>
        <translation>同时检查各 FSU 默认端口上的文件服务（SFTP 或 FTP）</translation>
    </message>
    <message>
        <source>Trust the host key of a file service that is new to us</source>
        <translation>首次连接文件服务时信任其主机密钥</translation>
    </message>
    <message>
        <source>Begin afresh, even if the last checks were interrupted</source>
        <translation>即使上次检查被中断，也从头开始</translation>
    </message>
    <message>
        <source>Sites with an address: %1 of %2. The checks only read, and call several sites at a time.</source>
        <translation>共 %2 个站，其中 %1 个有地址。检查只读不写，多站同时进行。</translation>
    </message>
    <message>
        <source>Open a job</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Add sessions</source>
        <translation>导入会话</translation>
    </message>
    <message>
        <source>Job summary</source>
        <translation>项目汇总表</translation>
    </message>
    <message>
        <source>%1 summary</source>
        <translation>%1 汇总表</translation>
    </message>
    <message>
        <source>Hand over</source>
        <translation>移交资料</translation>
    </message>
    <message>
        <source>%1 hand-over</source>
        <translation>%1 移交资料</translation>
    </message>
    <message>
        <source>Write the files</source>
        <translation>生成资料</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>This folder gets the summary, and for each site its report, its final configuration and its session, with passwords masked. They are in the window&apos;s language.</source>
        <translation>将在这个文件夹里生成汇总表，以及每个站的报告、最终配置和脱敏后的会话。资料使用窗口当前的语言。</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Change the job</source>
        <translation>修改项目</translation>
    </message>
    <message>
        <source>New job</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>新建</translation>
    </message>
    <message>
        <source>Site list</source>
        <translation>站点清单</translation>
    </message>
    <message>
        <source>Another list replaces this one. No session is lost</source>
        <translation>不变；另选清单会替换现有清单，会话不会丢失</translation>
    </message>
    <message>
        <source>Columns: Name, FSUID; if known, Address, Dialect, User</source>
        <translation>必填列：站点名称、FSUID；可选：FSU地址、协议版本、用户名</translation>
    </message>
    <message>
        <source>Design&apos;s point list</source>
        <translation>设计点表</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>Operator&apos;s form</source>
        <translation>运营商表格</translation>
    </message>
    <message>
        <source>The job keeps its own copy of each file, and no password. Its folder can be zipped and sent.</source>
        <translation>这些文件都会复制到项目里，密码不会。整个文件夹可以压缩后发给别人。</translation>
    </message>
    <message>
        <source>Job&apos;s folder</source>
        <translation>项目文件夹</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>可不填</translation>
    </message>
    <message>
        <source>%1 has that FSUID already.</source>
        <translation>这个 FSUID 已被 %1 使用。</translation>
    </message>
    <message>
        <source>Add a site</source>
        <translation>添加站点</translation>
    </message>
    <message>
        <source>Change the site</source>
        <translation>修改站点</translation>
    </message>
    <message>
        <source>Site name</source>
        <translation>站点名称</translation>
    </message>
    <message>
        <source>Site address</source>
        <translation>站点地址</translation>
    </message>
    <message>
        <source>The job&apos;s</source>
        <translation>用项目的点表</translation>
    </message>
    <message>
        <source>%1 is not in the list of %2. This session counts for the job once you add the site.</source>
        <translation>%1 不在“%2”的站点清单里。添加这个站后，本次会话即计入项目。</translation>
    </message>
    <message>
        <source>This is %1, a site of %2.</source>
        <translation>这是“%2”中的站点：%1。</translation>
    </message>
    <message>
        <source>Press Connect, and point the unit at this computer. Its FSUID will tell which site it is.</source>
        <translation>点“连接”，再把 FSU 指向本机。注册后会按 FSUID 认出是哪个站。</translation>
    </message>
    <message>
        <source>The last job could not be opened. %1</source>
        <translation>上次的项目打不开。%1</translation>
    </message>
    <message>
        <source>Close the job</source>
        <translation>关闭项目</translation>
    </message>
    <message>
        <source>This computer has no keychain, so the password holds only until the job is closed.</source>
        <translation>本机没有可用的密钥环，密码只保留到关闭项目为止。</translation>
    </message>
    <message>
        <source>Going on with the checks of %1. Sites that were checked then: %2.</source>
        <translation>接着 %1 的那次检查继续，当时已查完 %2 个站。</translation>
    </message>
    <message>
        <source>Sites checked: %1 of %2.</source>
        <translation>共 %2 个站，已检查 %1 个。</translation>
    </message>
    <message>
        <source>Check them again to go on with the rest.</source>
        <translation>再次检查时会接着查剩下的站。</translation>
    </message>
    <message>
        <source>The list says why the others were not.</source>
        <translation>其余各站没查成的原因见列表。</translation>
    </message>
    <message>
        <source>Password for %1</source>
        <translation>“%1”的密码</translation>
    </message>
    <message>
        <source>Empty, if the unit asks for none</source>
        <translation>FSU 不需要密码则留空</translation>
    </message>
    <message>
        <source>Use it for all the job&apos;s sites that have none of their own</source>
        <translation>用于本项目所有未单独设密码的站</translation>
    </message>
    <message>
        <source>It is the B interface&apos;s password. It is never put into the job&apos;s folder.</source>
        <translation>这是 B 接口的密码，不会存入项目文件夹。</translation>
    </message>
    <message>
        <source>Sites: %1</source>
        <translation>共 %1 个站</translation>
    </message>
    <message>
        <source>Check all…</source>
        <translation>批量检查…</translation>
    </message>
    <message>
        <source>Summary…</source>
        <translation>汇总表…</translation>
    </message>
    <message>
        <source>Hand over…</source>
        <translation>移交资料…</translation>
    </message>
    <message>
        <source>Change the job…</source>
        <translation>修改项目…</translation>
    </message>
    <message>
        <source>Add a site…</source>
        <translation>添加站点…</translation>
    </message>
    <message>
        <source>Set the job&apos;s password…</source>
        <translation>设置项目密码…</translation>
    </message>
    <message>
        <source>Add sessions…</source>
        <translation>导入会话…</translation>
    </message>
    <message>
        <source>Add a colleague&apos;s folder…</source>
        <translation>导入同事的文件夹…</translation>
    </message>
    <message>
        <source>Show the job&apos;s folder</source>
        <translation>打开项目文件夹</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>管理</translation>
    </message>
    <message>
        <source>Connect to the site</source>
        <translation>连接该站</translation>
    </message>
    <message>
        <source>Wait for a login…</source>
        <translation>等待 FSU 注册…</translation>
    </message>
    <message>
        <source>All sites</source>
        <translation>全部站点</translation>
    </message>
    <message>
        <source>Not passed yet</source>
        <translation>尚未通过的站</translation>
    </message>
    <message>
        <source>Never reached</source>
        <translation>从未连上的站</translation>
    </message>
    <message>
        <source>With open defects</source>
        <translation>有遗留问题的站</translation>
    </message>
    <message>
        <source>No site is of this kind.</source>
        <translation>没有这类站点。</translation>
    </message>
    <message>
        <source>Connect with other settings…</source>
        <translation>改设置后连接…</translation>
    </message>
    <message>
        <source>Open its session</source>
        <translation>打开该站的会话</translation>
    </message>
    <message>
        <source>Check the selected sites…</source>
        <translation>检查选中的站…</translation>
    </message>
    <message>
        <source>Change the site…</source>
        <translation>修改站点…</translation>
    </message>
    <message>
        <source>Set its password…</source>
        <translation>设置该站密码…</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>正在检查…</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Units: %1</source>
        <translation>%1 台 FSU</translation>
    </message>
    <message>
        <source>Many sites from one list, through to the hand-over.</source>
        <translation>导入站点清单，逐站验收，最后移交资料。</translation>
    </message>
    <message>
        <source>Open a job…</source>
        <translation>打开项目…</translation>
    </message>
    <message>
        <source>One site, files and demo</source>
        <translation>单站、文件和演示</translation>
    </message>
    <message>
        <source>The job&apos;s sites</source>
        <translation>项目站点</translation>
    </message>
    <message>
        <source>New job…</source>
        <translation>新建项目…</translation>
    </message>
    <message>
        <source>The SC ends an alarm by the beginning that it holds.</source>
        <translation>SC 要先有告警开始，才能消除这条告警。</translation>
    </message>
    <message>
        <source>The SC learns of an alarm from the unit&apos;s report.</source>
        <translation>SC 靠 FSU 上报得知告警。</translation>
    </message>
    <message>
        <source>The SC fetches and sends files through this service.</source>
        <translation>SC 通过该服务收发文件。</translation>
    </message>
    <message>
        <source>The SC fetches the unit&apos;s files by fixed folders and names.</source>
        <translation>SC 按固定的目录和文件名获取 FSU 的文件。</translation>
    </message>
    <message>
        <source>The SC may take the configuration from this file.</source>
        <translation>SC 可能从该文件获取配置。</translation>
    </message>
    <message>
        <source>The SC takes the site&apos;s history from these files.</source>
        <translation>SC 从这些文件获取历史数据。</translation>
    </message>
    <message>
        <source>An SC takes nothing from a unit that has not logged in.</source>
        <translation>FSU 未注册，SC 就不接收它的数据。</translation>
    </message>
    <message>
        <source>A weak hash gives the password away.</source>
        <translation>摘要算法太弱会泄露口令。</translation>
    </message>
    <message>
        <source>Where the dialect has a token, it proves who sent a message.</source>
        <translation>接口规范有 Token 时，靠它证明报文的来源。</translation>
    </message>
    <message>
        <source>The SC reads messages as UTF-8.</source>
        <translation>SC 按 UTF-8 解析报文。</translation>
    </message>
    <message>
        <source>An SC gives up on a slow reply. The limit is the usual one.</source>
        <translation>应答太慢，SC 会按超时处理。此限值为通行做法。</translation>
    </message>
    <message>
        <source>An SC may refuse a larger message. The limit is the usual one.</source>
        <translation>报文过大可能被 SC 拒收。此限值为通行做法。</translation>
    </message>
    <message>
        <source>An SC takes a silent unit to be offline.</source>
        <translation>FSU 长时间不上报，SC 会判为离线。</translation>
    </message>
    <message>
        <source>Alarms and samples carry the unit&apos;s time.</source>
        <translation>告警和采样数据用的都是 FSU 的时间。</translation>
    </message>
    <message>
        <source>The SC tells devices and points apart by their IDs.</source>
        <translation>SC 靠编码区分设备和监控点。</translation>
    </message>
    <message>
        <source>The SC must be able to change a threshold.</source>
        <translation>SC 必须能修改门限。</translation>
    </message>
    <message>
        <source>China Mobile B interface 4.5 §%1</source>
        <translation>中国移动 B 接口规范 4.5 §%1</translation>
    </message>
    <message>
        <source>China Mobile B interface 4.0 §%1</source>
        <translation>中国移动 B 接口规范 4.0 §%1</translation>
    </message>
    <message>
        <source>China Mobile C interface 4.0 §%1</source>
        <translation>中国移动 C 接口规范 4.0 §%1</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Project and site</source>
        <translation>项目与站点</translation>
    </message>
    <message>
        <source>(Continued after this page.)</source>
        <translation>（全文见后页）</translation>
    </message>
    <message>
        <source>Due date</source>
        <translation>整改期限</translation>
    </message>
    <message>
        <source>These are the first %1 of %2. All are listed after this page.</source>
        <translation>共 %2 项，此处列出前 %1 项，全部见后页。</translation>
    </message>
    <message>
        <source>None so far. The acceptance is incomplete.</source>
        <translation>暂未发现，验收尚未完成。</translation>
    </message>
    <message>
        <source>No defect is open.</source>
        <translation>无遗留问题。</translation>
    </message>
    <message>
        <source>Open defects in full</source>
        <translation>遗留问题明细</translation>
    </message>
    <message>
        <source>First seen on %1.</source>
        <translation>发现日期：%1。</translation>
    </message>
    <message>
        <source>Project and site in full</source>
        <translation>项目与站点（全文）</translation>
    </message>
    <message>
        <source>The unit and the test</source>
        <translation>FSU 与测试信息</translation>
    </message>
    <message>
        <source>Site name in the unit</source>
        <translation>FSU 中的站点名称</translation>
    </message>
    <message>
        <source>The design&apos;s point list</source>
        <translation>设计点表</translation>
    </message>
    <message>
        <source>These are the first %1 rows of %2. The report in XLSX or HTML has them all.</source>
        <translation>共 %2 行，此处列出前 %1 行，全部见 XLSX 或 HTML 格式的报告。</translation>
    </message>
    <message>
        <source>Items that failed earlier and are still open: %1.</source>
        <translation>此前不通过且尚未整改：%1 项。</translation>
    </message>
    <message>
        <source>Open defects: %1.</source>
        <translation>遗留问题 %1 项。</translation>
    </message>
    <message>
        <source>Not seen</source>
        <translation>未见到</translation>
    </message>
    <message>
        <source>Before %1</source>
        <translation>早于 %1</translation>
    </message>
    <message>
        <source>Not ended</source>
        <translation>未恢复</translation>
    </message>
    <message>
        <source>These devices were not read, or only in part: %1.</source>
        <translation>以下设备未读到或未读全：%1。</translation>
    </message>
    <message>
        <source>Alarms of the visit</source>
        <translation>本次到站期间的告警</translation>
    </message>
    <message>
        <source>No alarm was seen in this session.</source>
        <translation>本次会话中未见到告警。</translation>
    </message>
    <message>
        <source>Alarms seen: %1. Not ended: %2.</source>
        <translation>共见到 %1 条告警，其中 %2 条未恢复。</translation>
    </message>
    <message>
        <source>Final points</source>
        <translation>最终监控点</translation>
    </message>
    <message>
        <source>Last value</source>
        <translation>最新值</translation>
    </message>
    <message>
        <source>Final thresholds</source>
        <translation>最终门限</translation>
    </message>
    <message>
        <source>Type the site&apos;s name</source>
        <translation>请填写站点名称</translation>
    </message>
    <message>
        <source>A finding is something wrong in what a unit, a file or a link gave us. Its id never changes. A clause binds only the units that follow its document.</source>
        <translation>这里列出在 FSU、文件或链路给出的内容中可能发现的问题，其 ID 不会改变。条款只约束遵循该规范的设备。</translation>
    </message>
    <message>
        <source>The site&apos;s name, for the report, in place of the unit&apos;s own</source>
        <translation>站点名称，用于报告，优先于 FSU 中的名称</translation>
    </message>
    <message>
        <source>The site&apos;s street address, for the report</source>
        <translation>站点地址，用于报告</translation>
    </message>
    <message>
        <source>The network operator, for the report</source>
        <translation>运营商，用于报告</translation>
    </message>
    <message>
        <source>A picture for the top of the report</source>
        <translation>报告首页的 Logo 图片</translation>
    </message>
    <message>
        <source>Drop the logo that the session holds</source>
        <translation>去掉会话中保存的 Logo</translation>
    </message>
    <message>
        <source>Give --logo or --no-logo, not both.</source>
        <translation>--logo 和 --no-logo 只能用一个。</translation>
    </message>
    <message>
        <source>That is %1, which has an account of its own in the job.</source>
        <translation>这是 %1，项目里为它单独设了账号。</translation>
    </message>
    <message>
        <source>Use that account</source>
        <translation>改用该账号</translation>
    </message>
    <message>
        <source>Points as in the design</source>
        <translation>监控点与设计点表一致</translation>
    </message>
    <message>
        <source>The design&apos;s point list says what the site should have.</source>
        <translation>设计点表规定了站点应有的监控点。</translation>
    </message>
    <message>
        <source>Fit and configure what is missing, correct the unit, or have the design changed.</source>
        <translation>补装并配置缺少的监控点，改正 FSU 配置，或办理设计变更。</translation>
    </message>
    <message>
        <source>The design&apos;s point list, to compare with</source>
        <translation>用来核对的设计点表</translation>
    </message>
    <message>
        <source>Drop the point list that the session holds</source>
        <translation>移除会话中保存的点表</translation>
    </message>
    <message>
        <source>Give --points or --no-points, not both.</source>
        <translation>--points 和 --no-points 只能给一个。</translation>
    </message>
    <message>
        <source>Files that were in the way, or are out of date, have been moved to %1</source>
        <translation>同名或已过时的文件已移到 %1</translation>
    </message>
    <message>
        <source>The hand-over is not complete.</source>
        <translation>移交资料不完整。</translation>
    </message>
    <message>
        <source>Write the summary, and each site&apos;s report, configuration and masked session</source>
        <translation>生成汇总表，以及各站点的报告、最终配置和脱敏会话</translation>
    </message>
    <message>
        <source>The folder to write them in</source>
        <translation>保存到这个文件夹</translation>
    </message>
    <message>
        <source>Write the summary as .xlsx, .pdf or .html</source>
        <translation>把汇总表保存为 .xlsx、.pdf 或 .html</translation>
    </message>
    <message>
        <source>%1 (simulated site)</source>
        <translation>%1（模拟站点）</translation>
    </message>
    <message>
        <source>The form %1 cannot be filled in: %2.</source>
        <translation>无法填写表格 %1：%2。</translation>
    </message>
    <message>
        <source>This form&apos;s name must end in .%1, and %2 does not.</source>
        <translation>这份表格的文件名必须以 .%1 结尾，而 %2 不是。</translation>
    </message>
    <message>
        <source>The filled form would replace the blank one. Give it another name.</source>
        <translation>填好的表会覆盖空白表格，请换一个文件名。</translation>
    </message>
    <message>
        <source>Filled form</source>
        <translation>验收表</translation>
    </message>
    <message>
        <source>it is not a .docx or .xlsx file; open it in Word, Excel or WPS, and save it as one with no password</source>
        <translation>它不是 .docx 或 .xlsx 文件，请用 Word、Excel 或 WPS 打开，另存为这两种格式之一，且不设密码</translation>
    </message>
    <message>
        <source>the text for %1 is longer than a cell can hold</source>
        <translation>要填入 %1 的文字超出了单元格的容量</translation>
    </message>
    <message>
        <source>one row names two lists, %1 and %2; give each a row</source>
        <translation>同一行里用了“%1”和“%2”两个清单，请各占一行</translation>
    </message>
    <message>
        <source>the placeholder %1 is not closed with }}</source>
        <translation>占位符 %1 缺少结尾的 }}</translation>
    </message>
    <message>
        <source>it would be too large once it is filled in</source>
        <translation>填写后的文件会过大</translation>
    </message>
    <message>
        <source>these placeholders are not known: %1</source>
        <translation>不认识这些占位符：%1</translation>
    </message>
    <message>
        <source>it has no placeholder, such as {{Site}}</source>
        <translation>表里没有 {{站点名称}} 这样的占位符</translation>
    </message>
    <message>
        <source>Filling in an operator&apos;s form</source>
        <translation>填写运营商的表格</translation>
    </message>
    <message>
        <source>Fill in a form…</source>
        <translation>填写表格…</translation>
    </message>
    <message>
        <source>Forms</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Save an example form…</source>
        <translation>保存样表…</translation>
    </message>
    <message>
        <source>Acceptance form</source>
        <translation>验收记录表</translation>
    </message>
    <message>
        <source>For one check, write {{Result:ID}} or {{Found:ID}}, such as {{Result:clock-offset}}.</source>
        <translation>单个检查项写成 {{结果:ID}} 或 {{说明:ID}}，例如 {{结果:clock-offset}}。</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>要保存的文件</translation>
    </message>
    <message>
        <source>A .docx or .xlsx with placeholders such as {{Site}}</source>
        <translation>带有 {{站点名称}} 等占位符的 .docx 或 .xlsx</translation>
    </message>
    <message>
        <source>Fill in an operator&apos;s own form</source>
        <translation>填写运营商自己的表格</translation>
    </message>
    <message>
        <source>Fill in a form from a site&apos;s session</source>
        <translation>用站点的会话填写表格</translation>
    </message>
    <message>
        <source>List the placeholders that a form may have</source>
        <translation>列出表格里可以用的占位符</translation>
    </message>
    <message>
        <source>Save a form to start from</source>
        <translation>保存一份样表</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a quantity. Write a whole number below 1000.</source>
        <translation>“%1”不是数量。请填写小于 1000 的整数。</translation>
    </message>
    <message>
        <source>A later visit saw other values, and did not read them all.</source>
        <translation>之后又读到过不同的值，但那次没有读全。</translation>
    </message>
    <message>
        <source>The last run of the checks was not whole. Run them again.</source>
        <translation>最近一次检查不完整，请重新检查。</translation>
    </message>
    <message>
        <source>Its settings have changed since the visit that the report shows.</source>
        <translation>报告所依据的那次上站之后，配置已有变化。</translation>
    </message>
    <message>
        <source>It was checked by another template or point list, and does not meet the job&apos;s. Run the checks again.</source>
        <translation>检查时用的是另一份模板或点表，按项目现在的不符合要求。请重新检查。</translation>
    </message>
    <message>
        <source>Differences from the design</source>
        <translation>与设计点表的差异</translation>
    </message>
    <message>
        <source>The capacity and names count for this run only.</source>
        <translation>所给的容量和名称仅对本次运行有效。</translation>
    </message>
    <message>
        <source>%1 %2: no value, and the template has %3</source>
        <translation>%1 %2：现在没有值，模板为 %3</translation>
    </message>
    <message>
        <source>Its values may have been stamped before the clock was set. Check again in a few minutes.</source>
        <translation>这些数值的时间戳可能是校时之前打的，请过几分钟再验收一遍。</translation>
    </message>
    <message>
        <source>Remove from the job</source>
        <translation>移出项目</translation>
    </message>
    <message>
        <source>They will be left out of the summary and the hand-over. Their sessions stay in the job&apos;s folder, and count again if you add the same FSUID.</source>
        <translation>移出后不再列入汇总表和移交资料。会话仍留在项目文件夹里，重新添加同一 FSUID 即可找回。</translation>
    </message>
    <message>
        <source>Fill in the job&apos;s form…</source>
        <translation>填写项目的表格…</translation>
    </message>
    <message>
        <source>Resume the walk test to bring the earlier results into this visit and its report.</source>
        <translation>点“继续对点”，把之前的对点结果带入本次上站及其报告。</translation>
    </message>
    <message>
        <source>Remove from the job…</source>
        <translation>移出项目…</translation>
    </message>
    <message>
        <source>The SC refuses alarms</source>
        <translation>SC 拒收告警</translation>
    </message>
    <message>
        <source>The SC refuses each LOGIN</source>
        <translation>SC 拒绝注册</translation>
    </message>
    <message>
        <source>The SC answers slowly</source>
        <translation>SC 应答缓慢</translation>
    </message>
    <message>
        <source>The SC never answers</source>
        <translation>SC 不应答</translation>
    </message>
    <message>
        <source>The SC hangs up</source>
        <translation>SC 直接断开连接</translation>
    </message>
    <message>
        <source>The SC never polls</source>
        <translation>SC 从不轮询</translation>
    </message>
    <message>
        <source>The SC is down</source>
        <translation>SC 宕机</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>已接收</translation>
    </message>
    <message>
        <source>answered</source>
        <translation>已应答</translation>
    </message>
    <message>
        <source>unanswered</source>
        <translation>未应答</translation>
    </message>
    <message>
        <source>The simulated SC answers at %1</source>
        <translation>模拟 SC 的地址是 %1</translation>
    </message>
    <message>
        <source>Be a simulated real SC, to relay to; its password is FSUSCOPE_PASSWORD, or demo</source>
        <translation>模拟正式 SC，供中继转发；密码取自 FSUSCOPE_PASSWORD，默认 demo</translation>
    </message>
    <message>
        <source>Poll the unit on this port, where its LOGIN came from; by default, never</source>
        <translation>按 LOGIN 的来源地址，在此端口轮询 FSU；默认不轮询</translation>
    </message>
    <message>
        <source>Tell the unit to report to this address, by SCIP or SET_IP</source>
        <translation>通过 SCIP 或 SET_IP 让 FSU 上报到此地址</translation>
    </message>
    <message>
        <source>How long a slow answer takes (12)</source>
        <translation>缓慢应答的用时（12）</translation>
    </message>
    <message>
        <source>The certificate of the SC at %1 is now pinned: %2.</source>
        <translation>已记住 SC（%1）的证书：%2。</translation>
    </message>
    <message>
        <source>Another certificate at that address will be refused.</source>
        <translation>该地址今后若出示其他证书，将被拒绝。</translation>
    </message>
    <message>
        <source>The SC at %1 shows another certificate than before, so nothing was sent to it. It was %2, and is now %3.</source>
        <translation>SC（%1）的证书与之前不同，因此未向它发送任何内容。原为 %2，现为 %3。</translation>
    </message>
    <message>
        <source>Ask the SC&apos;s operator. If the certificate was renewed, trust the new one (--sc-replaced).</source>
        <translation>请向 SC 维护人员核实。若证书确已更换，可信任新证书（--sc-replaced）。</translation>
    </message>
    <message>
        <source>The certificate of the SC at %1 is pinned for this run only. %2</source>
        <translation>SC（%1）的证书仅在本次运行中有效。%2</translation>
    </message>
    <message>
        <source>Make room on the disk, so that the next run can save it.</source>
        <translation>请清理磁盘空间，以便下次运行时保存。</translation>
    </message>
    <message>
        <source>The real SC at %1 cannot be reached: %2.</source>
        <translation>无法连接正式 SC（%1）：%2。</translation>
    </message>
    <message>
        <source>The unit got no answer either. Check the SC&apos;s address, and this computer&apos;s route to it.</source>
        <translation>FSU 同样没有收到应答。请检查 SC 地址及本机到 SC 的路由。</translation>
    </message>
    <message>
        <source>The answer of the real SC at %1 broke off.</source>
        <translation>正式 SC（%1）的应答中途中断。</translation>
    </message>
    <message>
        <source>The unit got as much of it as we did. Look in the SC&apos;s log at that time.</source>
        <translation>已收到的部分已原样转给 FSU。请查看 SC 当时的日志。</translation>
    </message>
    <message>
        <source>A request that we passed to %1 came back to us, and was not passed on again.</source>
        <translation>转发到 %1 的请求又回到了本机，未再次转发。</translation>
    </message>
    <message>
        <source>That address leads to this relay. Give the real SC&apos;s own.</source>
        <translation>该地址指向本中继。请填写正式 SC 的地址。</translation>
    </message>
    <message>
        <source>A request from %1 was not passed on: it is not from unit %2.</source>
        <translation>来自 %1 的请求未转发：它不是 FSU %2 发出的。</translation>
    </message>
    <message>
        <source>A relay serves one unit. Point any other back at the real SC.</source>
        <translation>一个中继只服务一台 FSU。请把其他 FSU 改回正式 SC。</translation>
    </message>
    <message>
        <source>A %1 request from %2 was not passed on.</source>
        <translation>来自 %2 的 %1 请求未转发。</translation>
    </message>
    <message>
        <source>The B interface does not use that method, and the relay is no proxy.</source>
        <translation>B 接口不使用该方法，中继也不是代理服务器。</translation>
    </message>
    <message>
        <source>Give the unit&apos;s FSUID (--id), or make it log in again.</source>
        <translation>请填写 FSUID（--id），或让 FSU 重新登录。</translation>
    </message>
    <message>
        <source>The real SC answered with a redirection to %1, which was passed to the unit.</source>
        <translation>正式 SC 应答了重定向（%1），已转给 FSU。</translation>
    </message>
    <message>
        <source>A unit that follows it goes past us. If the SC has moved, relay to its new address.</source>
        <translation>FSU 若跟随重定向，将绕过本机。若 SC 已迁移，请改为转发到新地址。</translation>
    </message>
    <message>
        <source>The relay stopped before the real SC had answered %1.</source>
        <translation>正式 SC 尚未应答 %1，中继就已停止。</translation>
    </message>
    <message>
        <source>The unit got no answer. The SC may have taken the request all the same.</source>
        <translation>FSU 没有收到应答，但 SC 可能已经处理了该请求。</translation>
    </message>
    <message>
        <source>Type the real SC&apos;s address.</source>
        <translation>请输入正式 SC 的地址。</translation>
    </message>
    <message>
        <source>Alarm for the real SC</source>
        <translation>补报告警</translation>
    </message>
    <message>
        <source>Waiting for the SC</source>
        <translation>等待 SC 应答</translation>
    </message>
    <message>
        <source>Not answered</source>
        <translation>未应答</translation>
    </message>
    <message>
        <source>Accepted after %1</source>
        <translation>已接受，用时 %1</translation>
    </message>
    <message>
        <source>Refused after %1</source>
        <translation>被拒绝，用时 %1</translation>
    </message>
    <message>
        <source>%1, delivered by us</source>
        <translation>%1（本机补报）</translation>
    </message>
    <message>
        <source>%1, on a resend</source>
        <translation>%1（重发后）</translation>
    </message>
    <message>
        <source>%1 (written by the real SC)</source>
        <translation>%1（正式 SC 下发）</translation>
    </message>
    <message>
        <source>The real SC wrote this. We only passed it on.</source>
        <translation>这是正式 SC 下发的，本机只做了转发。</translation>
    </message>
    <message>
        <source>It cannot be reverted from here. If it is wrong, ask the SC&apos;s operator.</source>
        <translation>不能在这里回退。如有问题，请联系 SC 值班人员。</translation>
    </message>
    <message>
        <source>The real SC wrote to the unit while this was under review.</source>
        <translation>核对期间，正式 SC 向 FSU 下发了写入。</translation>
    </message>
    <message>
        <source>The journal shows what it wrote. Check that you still want this change.</source>
        <translation>操作记录里有 SC 下发的内容。请确认是否仍要做这项修改。</translation>
    </message>
    <message>
        <source>It was not sent: the real SC has written to the unit since the review.</source>
        <translation>未发送：核对之后，正式 SC 向 FSU 下发了写入。</translation>
    </message>
    <message>
        <source>The journal shows what it wrote. Review again.</source>
        <translation>操作记录里有 SC 下发的内容。请重新核对。</translation>
    </message>
    <message>
        <source>This read was sent during the hand-back, to see whether the unit is running.</source>
        <translation>这次读取是交还期间发出的，用来确认 FSU 是否在运行。</translation>
    </message>
    <message>
        <source>The unit may restart then, so the checks do not count our reads of that time.</source>
        <translation>此时 FSU 可能重启，所以检查不计入这段时间本机的读取。</translation>
    </message>
    <message>
        <source>No alarm that came through us is waiting for the real SC to accept it.</source>
        <translation>经本机转发的告警中，没有正式 SC 尚未接收的。</translation>
    </message>
    <message>
        <source>The real SC has missed no alarm that was reported to us.</source>
        <translation>上报给本机的告警中，没有正式 SC 漏收的。</translation>
    </message>
    <message>
        <source>Tell the real SC of the alarms that it did not accept (%1). The unit may not send them again.</source>
        <translation>把正式 SC 未接收的告警（%1 条）告知对方，FSU 不一定会重发。</translation>
    </message>
    <message>
        <source>While the unit points at this computer, stopping the relay cuts the site off from the real SC. So does sleep or a pulled cable. Set the address back first.</source>
        <translation>FSU 指向本机期间，停止转发会使站点与正式 SC 中断，本机休眠或拔掉网线也一样。请先把地址改回去。</translation>
    </message>
    <message>
        <source>Relaying a site&apos;s alarms to its SC</source>
        <translation>正在向 SC 转发站点的告警</translation>
    </message>
    <message>
        <source>This computer could not be kept awake (%1). If it sleeps, the site is cut off. Turn sleep off in the power settings, and leave the lid open.</source>
        <translation>无法阻止本机休眠（%1）。本机一休眠，站点就会中断。请在电源设置里关闭休眠，并且不要合盖。</translation>
    </message>
    <message>
        <source>Set the SC address in unit %1 back to %2. Until then, its alarms reach the real SC only while the relay runs.</source>
        <translation>把 FSU %1 的 SC 地址改回 %2。改回之前，只有转发在运行，正式 SC 才收得到它的告警。</translation>
    </message>
    <message>
        <source>The unit still reports to this computer: it called at %1.</source>
        <translation>FSU 仍在向本机上报：最近一次在 %1。</translation>
    </message>
    <message>
        <source>The unit answers, but nothing shows yet that it has left. Trip a sensor that you tested before, or ask the SC&apos;s staff whether it has logged in from its own address.</source>
        <translation>FSU 有应答，但还看不出它已切走。可以触发一个测过的传感器，或请 SC 值班人员确认它已用自己的地址注册。</translation>
    </message>
    <message>
        <source>The unit does not answer, which is no sign that it has left. It may be restarting, off or unplugged.</source>
        <translation>FSU 没有应答，这不能说明它已切走：可能正在重启、已断电或网线脱落。</translation>
    </message>
    <message>
        <source>The unit has left: it now gives %1 as its SC&apos;s address.</source>
        <translation>FSU 已切走：它返回的 SC 地址已是 %1。</translation>
    </message>
    <message>
        <source>The unit has left: it and the real SC are both up, and neither has called the other through this computer since %1.</source>
        <translation>FSU 已切走：它和正式 SC 都在线，而 %1 之后双方都没有再经本机通信。</translation>
    </message>
    <message>
        <source>The unit has left: it raised &quot;%1&quot; at %2, and no longer reported that point to this computer. Ask the SC&apos;s staff whether the alarm arrived.</source>
        <translation>FSU 已切走：它在 %2 产生了“%1”，却不再向本机上报该监控点。请向 SC 值班人员确认是否收到这条告警。</translation>
    </message>
    <message>
        <source>The unit has left: it logged out at %1, still answers, and has not logged in here again.</source>
        <translation>FSU 已切走：它在 %1 注销，仍有应答，且没有再向本机注册。</translation>
    </message>
    <message>
        <source>It is not known yet where the unit reports to.</source>
        <translation>还不知道 FSU 在向哪里上报。</translation>
    </message>
    <message>
        <source>At the end, relay on for up to this long, until the unit is seen to have left; by default, without limit at a terminal and 0 elsewhere</source>
        <translation>结束时最多再转发这么久，直到确认 FSU 已切走；默认在终端里不限时，其他情况为 0</translation>
    </message>
    <message>
        <source>--for ends this run in %1 s. Set the address back before then.</source>
        <translation>--for 将在 %1 秒后结束本次运行，请在此之前改回地址。</translation>
    </message>
    <message>
        <source>The relay stops, and the unit was not seen to leave. If it still points at this computer, the site is now cut off from the real SC.</source>
        <translation>转发即将停止，但未能确认 FSU 已切走。如果它仍指向本机，该站点从现在起与正式 SC 中断。</translation>
    </message>
    <message>
        <source>Relaying goes on until the unit is seen to have left. To stop now, press Ctrl+C.</source>
        <translation>确认 FSU 已切走之前会继续转发。要立即停止，请按 Ctrl+C。</translation>
    </message>
    <message>
        <source>%1 has no token. It was passed on all the same.</source>
        <translation>%1 没有携带令牌，已照常转发。</translation>
    </message>
    <message>
        <source>Turn on authentication in the unit.</source>
        <translation>请在 FSU 上开启鉴权。</translation>
    </message>
    <message>
        <source>%1 is this relay itself. Give the real SC&apos;s address.</source>
        <translation>%1 就是本中继自己。请填写正式 SC 的地址。</translation>
    </message>
    <message>
        <source>the real SC did not answer</source>
        <translation>正式 SC 未应答</translation>
    </message>
    <message>
        <source>the real SC gave no cause</source>
        <translation>正式 SC 未给出原因</translation>
    </message>
    <message>
        <source>Everything that it sends is passed on to %1.</source>
        <translation>FSU 发来的内容都会转发到 %1。</translation>
    </message>
    <message>
        <source>There is no password, so tokens are not checked and we do not poll.</source>
        <translation>未提供密码，因此不校验令牌，本机也不轮询。</translation>
    </message>
    <message>
        <source>The real SC&apos;s address</source>
        <translation>正式 SC 的地址</translation>
    </message>
    <message>
        <source>The real SC has a new certificate: pin it</source>
        <translation>正式 SC 已更换证书：记住新证书</translation>
    </message>
    <message>
        <source>Stand between a unit and its real SC, and pass everything on</source>
        <translation>在 FSU 与正式 SC 之间中继，原样转发全部报文</translation>
    </message>
    <message>
        <source>The real SC answers.</source>
        <translation>正式 SC 有应答。</translation>
    </message>
    <message>
        <source>Standard output cannot be written, or is not read. Relaying goes on.</source>
        <translation>标准输出无法写入或无人读取。中继照常进行。</translation>
    </message>
    <message>
        <source>Name the real SC with --sc URL.</source>
        <translation>请用 --sc URL 指定正式 SC。</translation>
    </message>
    <message>
        <source>This computer needs a route to the real SC, as the unit has. If it can have none, watch the unit or be its SC.</source>
        <translation>本机须和 FSU 一样有通往正式 SC 的路由。若无法连通，请改用旁路监视或充当 SC。</translation>
    </message>
    <message>
        <source>Copy the SC&apos;s address and port from the unit&apos;s settings.</source>
        <translation>请照 FSU 设置里的 SC 地址和端口填写。</translation>
    </message>
    <message>
        <source>Relaying to the real SC</source>
        <translation>中继转发到正式 SC</translation>
    </message>
    <message>
        <source>The list has no address for %1. Relay to its real SC or be its SC, or choose Watch and type the address.</source>
        <translation>清单里没有 %1 的地址。可以中继转发或充当 SC，也可以选择“旁路监视”并填入地址。</translation>
    </message>
    <message>
        <source>Optional: to poll, and check tokens</source>
        <translation>可不填：用于轮询和校验 Token</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>中继转发</translation>
    </message>
    <message>
        <source>Recommended wherever the real SC can be reached. The unit is pointed at us, and we pass everything on.</source>
        <translation>能连通正式 SC 时推荐使用。FSU 指向本机，本机原样转发全部报文。</translation>
    </message>
    <message>
        <source>The SC address that is set in the unit now</source>
        <translation>FSU 里现在填的 SC 地址</translation>
    </message>
    <message>
        <source>SC calls us on</source>
        <translation>SC 回连端口</translation>
    </message>
    <message>
        <source>The unit&apos;s usual port</source>
        <translation>FSU 的默认端口</translation>
    </message>
    <message>
        <source>Rewrite SCIP and SET_IP to our address</source>
        <translation>把 SCIP 和 SET_IP 改写为本机地址</translation>
    </message>
    <message>
        <source>Relayed</source>
        <translation>中继转发</translation>
    </message>
    <message>
        <source>Relay to a simulated real SC</source>
        <translation>中继转发到模拟的正式 SC</translation>
    </message>
    <message>
        <source>Relay a real FSU to its SC, watch it, or be its SC.</source>
        <translation>中继转发、旁路监视，或充当 SC。</translation>
    </message>
    <message>
        <source>Not passed on</source>
        <translation>未能转发</translation>
    </message>
    <message>
        <source>Real SC: no answer</source>
        <translation>正式 SC：无应答</translation>
    </message>
    <message>
        <source>Real SC: not heard yet</source>
        <translation>正式 SC：尚未通信</translation>
    </message>
    <message>
        <source>Real SC: answering</source>
        <translation>正式 SC：有应答</translation>
    </message>
    <message>
        <source>Its certificate was renewed…</source>
        <translation>SC 已更换证书…</translation>
    </message>
    <message>
        <source>The real SC has not accepted the unit&apos;s LOGIN. Read its answer, and ask its operators whether the unit&apos;s FSUID, account and address are entered there.</source>
        <translation>正式 SC 没有接受 FSU 的注册。请查看它的应答，并向监控中心确认已录入这台 FSU 的 FSUID、账号和地址。</translation>
    </message>
    <message>
        <source>The real SC has told the unit to report to %1, so its alarms will go past us. To test them, SCIP and SET_IP must be rewritten.</source>
        <translation>正式 SC 让 FSU 上报到 %1，告警将绕过本机。要测试告警上报，须改写 SCIP 和 SET_IP。</translation>
    </message>
    <message>
        <source>Rewrite them…</source>
        <translation>改写…</translation>
    </message>
    <message>
        <source>The real SC has refused an alarm, so its operators may not know of it.</source>
        <translation>正式 SC 拒收了告警，值班人员可能并不知情。</translation>
    </message>
    <message>
        <source>We are relaying: the site is cut off if we stop.</source>
        <translation>正在中继转发：一旦停止，站点就会脱管。</translation>
    </message>
    <message>
        <source>With no password, we do not poll.</source>
        <translation>未填密码，本机不轮询。</translation>
    </message>
    <message>
        <source>SCIP and SET_IP are rewritten.</source>
        <translation>SCIP 和 SET_IP 会被改写。</translation>
    </message>
    <message>
        <source>%1
It last answered: %2
It last called the unit: %3</source>
        <translation>%1
最近应答：%2
最近回连 FSU：%3</translation>
    </message>
    <message>
        <source>With --port, relay to this real SC instead of standing in for it</source>
        <translation>与 --port 同用：不充当 SC，而是中继转发到这个正式 SC</translation>
    </message>
    <message>
        <source>The port on which the real SC calls back; by default, the unit&apos;s own</source>
        <translation>正式 SC 回连的端口；默认与 FSU 自己的端口相同</translation>
    </message>
    <message>
        <source>Put our address in the real SC&apos;s SCIP and SET_IP, so that the unit keeps reporting through us</source>
        <translation>把正式 SC 的 SCIP 和 SET_IP 改写为本机地址，让 FSU 继续经本机上报</translation>
    </message>
    <message>
        <source>With --sc, give --port too: the port at which the unit is pointed.</source>
        <translation>使用 --sc 时还须指定 --port，即 FSU 指向的本机端口。</translation>
    </message>
    <message>
        <source>The real SC told it to report to %1, and we rewrote that to %2. Make it log in to the real SC again, or set that address yourself.</source>
        <translation>正式 SC 让它向 %1 上报，本机把该地址改写成了 %2。请让它重新向正式 SC 注册，或手动设回该地址。</translation>
    </message>
    <message>
        <source>The unit itself has that address.</source>
        <translation>该地址是 FSU 自己的地址。</translation>
    </message>
    <message>
        <source>it is not an HTTP request that the B interface uses</source>
        <translation>它不是 B 接口使用的 HTTP 请求</translation>
    </message>
    <message>
        <source>no unit has logged in through us yet</source>
        <translation>还没有 FSU 经本机注册</translation>
    </message>
    <message>
        <source>the unit&apos;s address leads back to us</source>
        <translation>FSU 的地址指向本机自己</translation>
    </message>
    <message>
        <source>the unit was busy with earlier requests for too long</source>
        <translation>FSU 处理之前的请求用时过长</translation>
    </message>
    <message>
        <source>The real SC sent the unit a write, %1. Outcome: %2.</source>
        <translation>正式 SC 向 FSU 下发了 %1。结果：%2。</translation>
    </message>
    <message>
        <source>Its writes pass our lock. The journal shows what it wrote.</source>
        <translation>SC 的下发不受本机写入锁限制，内容见操作记录。</translation>
    </message>
    <message>
        <source>The real SC&apos;s %1 tells the unit to report to %2, which is past us.</source>
        <translation>正式 SC 的 %1 让 FSU 改向 %2 上报，将绕过本机。</translation>
    </message>
    <message>
        <source>We will not see the alarms that go there. To test them, relay with SCIP and SET_IP rewritten (--rewrite-steering), and make the unit log in again.</source>
        <translation>发往那里的告警本机看不到。要测试上报，请选择改写 SCIP 和 SET_IP（--rewrite-steering）后重新转发，并让 FSU 重新注册。</translation>
    </message>
    <message>
        <source>The real SC told the unit to report to %1. As you chose, we changed that to %2.</source>
        <translation>正式 SC 让 FSU 向 %1 上报，本机已按你的选择改写为 %2。</translation>
    </message>
    <message>
        <source>When you hand the unit back, see that it has the SC&apos;s address again.</source>
        <translation>交还时请确认 FSU 已改回 SC 的地址。</translation>
    </message>
    <message>
        <source>The address in the real SC&apos;s %1 could not be rewritten, so the message was passed on as it came.</source>
        <translation>正式 SC 的 %1 中的地址无法改写，报文已原样转发。</translation>
    </message>
    <message>
        <source>If the message has a token, give the password, so that we can sign it again.</source>
        <translation>如果报文带 token，请提供密码，以便本机重新签名。</translation>
    </message>
    <message>
        <source>The unit&apos;s LOGIN gives its own address as %1. An SC that goes by that field calls the unit there, and we do not see it.</source>
        <translation>FSU 在 LOGIN 中报的自身地址是 %1。按该字段回连的 SC 会直接访问 FSU，本机看不到。</translation>
    </message>
    <message>
        <source>If no call from the SC comes through us, ask its operator whether the site&apos;s data is being refreshed.</source>
        <translation>如果一直没有 SC 的请求经过本机，请向 SC 值班人员确认该站数据是否在刷新。</translation>
    </message>
    <message>
        <source>We cannot take the real SC&apos;s calls at %1. %2</source>
        <translation>本机无法在 %1 接收正式 SC 的请求。%2</translation>
    </message>
    <message>
        <source>Free that port, or give the one that the SC calls (--sc-call-port). Reports are relayed all the same.</source>
        <translation>请释放该端口，或指定 SC 回连的端口（--sc-call-port）。FSU 的上报仍照常转发。</translation>
    </message>
    <message>
        <source>A call for the unit from %1 was not passed on: that is not the real SC&apos;s address.</source>
        <translation>来自 %1 的请求未转发给 FSU：这不是正式 SC 的地址。</translation>
    </message>
    <message>
        <source>Only the SC that you named may call the unit through us.</source>
        <translation>只有你指定的 SC 才能经本机访问 FSU。</translation>
    </message>
    <message>
        <source>The real SC&apos;s %1 was not passed to the unit: %2.</source>
        <translation>正式 SC 的 %1 未转发给 FSU：%2。</translation>
    </message>
    <message>
        <source>The SC got no answer from the unit, and may show the site as offline.</source>
        <translation>SC 没有收到 FSU 的应答，可能把该站显示为离线。</translation>
    </message>
    <message>
        <source>A request was not passed on, because %1 are waiting for the real SC already.</source>
        <translation>已有 %1 个请求在等待正式 SC 应答，本请求未转发。</translation>
    </message>
    <message>
        <source>Find out why the SC does not answer, and why the unit does not wait for it.</source>
        <translation>请排查 SC 为何不应答，以及 FSU 为何不等应答就继续发送。</translation>
    </message>
    <message>
        <source>It was raised in the walk test.</source>
        <translation>这是对点时触发的告警。</translation>
    </message>
    <message>
        <source>It is sent only if you pick it.</source>
        <translation>只有你选中它才会补报。</translation>
    </message>
    <message>
        <source>It was raised by the write check.</source>
        <translation>这是写入检查触发的告警。</translation>
    </message>
    <message>
        <source>The SC refused it when the unit sent it.</source>
        <translation>FSU 上报时，SC 已拒收。</translation>
    </message>
    <message>
        <source>The SC did not answer the unit&apos;s report, so the unit may still send it again.</source>
        <translation>SC 没有应答 FSU 的上报，FSU 可能还会重发。</translation>
    </message>
    <message>
        <source>While the relay runs and the SC is back, give the unit a few minutes first.</source>
        <translation>如果仍在中继转发且 SC 已恢复，先等 FSU 几分钟。</translation>
    </message>
    <message>
        <source>It began before the unit reported to us, so only its END is sent.</source>
        <translation>告警在 FSU 向本机上报之前就已开始，因此只补报结束。</translation>
    </message>
    <message>
        <source>Without the END, it would stay active at the SC.</source>
        <translation>不补报结束，它会在 SC 上一直挂着。</translation>
    </message>
    <message>
        <source>It was sent before and no answer was recorded, so the SC may have it already.</source>
        <translation>之前补报过，但没有记录到应答，SC 可能已经收到。</translation>
    </message>
    <message>
        <source>Ask the SC&apos;s operator before you send it again.</source>
        <translation>再次补报前，先向 SC 值班人员确认。</translation>
    </message>
    <message>
        <source>It has ended, and the unit sent us no END. Its BEGIN alone would stay active at the SC.</source>
        <translation>告警已结束，但 FSU 没有向本机上报结束。只补报开始，它会在 SC 上一直挂着。</translation>
    </message>
    <message>
        <source>Tell the SC&apos;s operator of it.</source>
        <translation>请口头告知 SC 值班人员。</translation>
    </message>
    <message>
        <source>The SC has its END already. Its BEGIN alone would stay active there.</source>
        <translation>SC 已收到它的结束。只补报开始，它会在 SC 上一直挂着。</translation>
    </message>
    <message>
        <source>The unit sent us no BEGIN for it, and the SC has none either.</source>
        <translation>FSU 没有向本机上报它的开始，SC 也没有收到。</translation>
    </message>
    <message>
        <source>The session cannot give what the unit sent: %1</source>
        <translation>无法从会话中取出 FSU 上报的内容：%1</translation>
    </message>
    <message>
        <source>The unit signs its reports. With no password, these go without a token.</source>
        <translation>该 FSU 的上报带 token。没有密码，补报时就不带 token。</translation>
    </message>
    <message>
        <source>Give the unit&apos;s password, or the SC will probably refuse them.</source>
        <translation>请提供 FSU 的密码，否则 SC 多半会拒收。</translation>
    </message>
    <message>
        <source>A LOGIN needs the unit&apos;s password, which sessions do not keep.</source>
        <translation>注册需要 FSU 的密码，而会话不保存密码。</translation>
    </message>
    <message>
        <source>Give the password, and try again.</source>
        <translation>请提供密码后重试。</translation>
    </message>
    <message>
        <source>The SC did not accept our LOGIN: %1</source>
        <translation>SC 没有接受本机的注册：%1</translation>
    </message>
    <message>
        <source>Check the user name and the password.</source>
        <translation>请检查用户名和密码。</translation>
    </message>
    <message>
        <source>We logged in at the SC as unit %1. An SC that calls back where a LOGIN came from now calls this computer.</source>
        <translation>本机以 FSU %1 的身份向 SC 注册了。按注册来源地址回调的 SC 现在会访问本机。</translation>
    </message>
    <message>
        <source>If the unit is back at the SC already, make it log in again, and ask the SC&apos;s operator whether it is online.</source>
        <translation>如果 FSU 已经切回 SC，请让它重新注册，并向 SC 值班人员确认它在线。</translation>
    </message>
    <message>
        <source>The SC refused it: %1</source>
        <translation>SC 拒收：%1</translation>
    </message>
    <message>
        <source>It stays on the list, and can be sent again.</source>
        <translation>它仍在列表中，可以再次补报。</translation>
    </message>
    <message>
        <source>This dialect cannot say &quot;not logged in&quot;, so the SC may want a LOGIN first.</source>
        <translation>这种协议没有“未注册”应答，SC 可能要求先注册。</translation>
    </message>
    <message>
        <source>Try again with --login, or with &quot;Log in first&quot; ticked.</source>
        <translation>加上 --login 或勾选“先注册”后重试。</translation>
    </message>
    <message>
        <source>No clear answer came, so the SC may or may not have it: %1</source>
        <translation>没有收到明确的应答，无法确定 SC 是否收到：%1</translation>
    </message>
    <message>
        <source>Ask the SC&apos;s operator. It is not sent again unless you pick it.</source>
        <translation>请向 SC 值班人员确认。除非你选中它，否则不会再次补报。</translation>
    </message>
    <message>
        <source>The SC at %1 could not be reached, so nothing more was sent.</source>
        <translation>连不上 SC（%1），其余告警没有发送。</translation>
    </message>
    <message>
        <source>Check its address, and that this computer is on its network.</source>
        <translation>请检查 SC 地址，以及本机是否接入了它所在的网络。</translation>
    </message>
    <message>
        <source>It was not sent, since the SC did not accept its BEGIN.</source>
        <translation>SC 没有接收它的开始，因此没有发送。</translation>
    </message>
    <message>
        <source>The SC has accepted it from the unit meanwhile.</source>
        <translation>在此期间，SC 已从 FSU 收到这条告警。</translation>
    </message>
    <message>
        <source>Nothing is left to do.</source>
        <translation>无需处理。</translation>
    </message>
    <message>
        <source>Another delivery is still running.</source>
        <translation>另一次补报还在进行。</translation>
    </message>
    <message>
        <source>Wait for it to end.</source>
        <translation>请等它结束。</translation>
    </message>
    <message>
        <source>%1 is this program, not the real SC.</source>
        <translation>%1 是本程序，不是正式 SC。</translation>
    </message>
    <message>
        <source>Give the real SC&apos;s address.</source>
        <translation>请填写正式 SC 的地址。</translation>
    </message>
    <message>
        <source>the connection closed, or the time ran out</source>
        <translation>连接已断开或等待超时</translation>
    </message>
    <message>
        <source>The alarms of message %1 cannot be told apart.</source>
        <translation>无法区分报文 %1 中的各条告警。</translation>
    </message>
    <message>
        <source>To send</source>
        <translation>待补报</translation>
    </message>
    <message>
        <source>Not picked</source>
        <translation>未选中</translation>
    </message>
    <message>
        <source>Cannot be sent</source>
        <translation>不能补报</translation>
    </message>
    <message>
        <source>The session has no alarm with serial %1.</source>
        <translation>会话中没有序号为 %1 的告警。</translation>
    </message>
    <message>
        <source>Nothing of alarm %1 is left to deliver.</source>
        <translation>告警 %1 已无需补报。</translation>
    </message>
    <message>
        <source>Alarm %1 cannot be sent.</source>
        <translation>告警 %1 不能补报。</translation>
    </message>
    <message>
        <source>The session holds no alarm that only we received.</source>
        <translation>会话中没有仅本机收到的告警。</translation>
    </message>
    <message>
        <source>Alarms left out: %1. Without --write they are listed, and --serial picks one.</source>
        <translation>有 %1 条告警未选中。不加 --write 可列出，用 --serial 可指定。</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>没有发送任何内容。</translation>
    </message>
    <message>
        <source>Nothing was sent. Each alarm may raise a work order at the SC. To send them, add --write.</source>
        <translation>没有发送任何内容。每条告警都可能在 SC 上派单。确认要补报，请加 --write。</translation>
    </message>
    <message>
        <source>Send the real SC alarms that only we received</source>
        <translation>把仅本机收到的告警补报给正式 SC</translation>
    </message>
    <message>
        <source>Only this alarm, with its END; may be repeated</source>
        <translation>只补报这条告警（连同它的结束）；可重复</translation>
    </message>
    <message>
        <source>Log in first, with this user name</source>
        <translation>先用这个用户名注册</translation>
    </message>
    <message>
        <source>Log in first, with the unit&apos;s own user name</source>
        <translation>先用 FSU 自己的用户名注册</translation>
    </message>
    <message>
        <source>Send them. Without it, they are listed</source>
        <translation>发送；不加则只列出</translation>
    </message>
    <message>
        <source>Allow TLS 1.0 and 1.1</source>
        <translation>允许 TLS 1.0 和 1.1</translation>
    </message>
    <message>
        <source>The SC was replaced: pin its new certificate</source>
        <translation>SC 已更换：信任它的新证书</translation>
    </message>
    <message>
        <source>the relay was stopping</source>
        <translation>中继转发正在停止</translation>
    </message>
    <message>
        <source>The real SC is seen only while we relay, or in a capture.</source>
        <translation>只有在中继时或抓包文件里才能看到正式 SC。</translation>
    </message>
    <message>
        <source>No answer from the real SC could be timed.</source>
        <translation>没有可以计时的正式 SC 应答。</translation>
    </message>
    <message>
        <source>The real SC was not seen to accept the unit.</source>
        <translation>没看到正式 SC 接受这台 FSU。</translation>
    </message>
    <message>
        <source>The SC refused %1</source>
        <translation>SC 拒收了 %1</translation>
    </message>
    <message>
        <source>The SC did not answer %1</source>
        <translation>SC 未应答 %1</translation>
    </message>
    <message>
        <source>the %1 of %2 · %3, %4</source>
        <translation>%2 · %3 的 %1（%4）</translation>
    </message>
    <message>
        <source>The SC accepted %1 only when it was sent again</source>
        <translation>%1 重发后才被 SC 接受</translation>
    </message>
    <message>
        <source>No answer to %1 was recorded</source>
        <translation>没有记录到对 %1 的应答</translation>
    </message>
    <message>
        <source>Reports that the real SC did not accept: %1.</source>
        <translation>正式 SC 未接受的上报：%1 项。</translation>
    </message>
    <message>
        <source>Reports whose answer from the real SC was not seen: %1.</source>
        <translation>没看到正式 SC 应答的上报：%1 项。</translation>
    </message>
    <message>
        <source>No answer from the real SC was seen.</source>
        <translation>没看到正式 SC 的任何应答。</translation>
    </message>
    <message>
        <source>Reports that the real SC did not accept at first: %1.</source>
        <translation>正式 SC 起初未接受的上报：%1 项。</translation>
    </message>
    <message>
        <source>Requests that the real SC accepted: %1. Beginnings and ends of alarms in them: %2.</source>
        <translation>正式 SC 接受了 %1 条请求，其中告警开始和结束共 %2 条。</translation>
    </message>
    <message>
        <source>The real SC&apos;s slowest answer, to %1, took %2 ms.</source>
        <translation>正式 SC 应答最慢的是 %1，用时 %2 ms。</translation>
    </message>
    <message>
        <source>Calls from the real SC to the unit: %1.</source>
        <translation>正式 SC 向 FSU 发了 %1 条请求。</translation>
    </message>
    <message>
        <source>The file shows no call from the SC to the unit in %1. It may hold one direction only.</source>
        <translation>文件中 %1 内没有 SC 发给 FSU 的请求。也可能只抓了一个方向。</translation>
    </message>
    <message>
        <source>No call from the real SC came through this computer in %1.</source>
        <translation>%1 内没有正式 SC 的请求经过本机。</translation>
    </message>
    <message>
        <source>The real SC accepts the reports</source>
        <translation>正式 SC 接受上报</translation>
    </message>
    <message>
        <source>An alarm counts only once the SC has accepted it.</source>
        <translation>告警被 SC 接受了才算送达。</translation>
    </message>
    <message>
        <source>The unit did send them. Ask the SC&apos;s operator to check the link, and that this FSU and its points are registered there.</source>
        <translation>FSU 已经发出。请联系 SC 维护人员检查链路，并确认这台 FSU 及其监控点已在 SC 上录入。</translation>
    </message>
    <message>
        <source>The real SC answers promptly</source>
        <translation>正式 SC 应答及时</translation>
    </message>
    <message>
        <source>A unit gives up after 10 s, and sends the report again.</source>
        <translation>FSU 等 10 秒没有应答就会放弃并重发。</translation>
    </message>
    <message>
        <source>The delay is not the unit&apos;s. Ask the SC&apos;s operator to check its load and the link.</source>
        <translation>延迟不在 FSU 一侧。请联系 SC 维护人员检查 SC 的负载和链路。</translation>
    </message>
    <message>
        <source>The real SC polls the unit</source>
        <translation>正式 SC 轮询 FSU</translation>
    </message>
    <message>
        <source>Only by calling the unit does the SC learn that it is offline, or read its values.</source>
        <translation>SC 要主动请求 FSU，才能发现它离线、读到它的数据。</translation>
    </message>
    <message>
        <source>Ask the SC&apos;s operator which address and port it calls for this FSU, and whether a firewall is in the way.</source>
        <translation>请向 SC 维护人员确认它按哪个地址和端口访问这台 FSU，中间有没有防火墙拦截。</translation>
    </message>
    <message>
        <source>%1 showed after %2 s. The real SC was not taking reports.</source>
        <translation>%1 在 %2 秒后出现。当时正式 SC 不接受上报。</translation>
    </message>
    <message>
        <source>No value and no alarm of the site was seen.</source>
        <translation>没看到站点的任何数据或告警。</translation>
    </message>
    <message>
        <source>%1, real SC: %2</source>
        <translation>%1，正式 SC：%2</translation>
    </message>
    <message>
        <source>No sensor was followed as far as the real SC.</source>
        <translation>没有传感器验证到正式 SC。</translation>
    </message>
    <message>
        <source>Proven from the sensor through the FSU to the real SC: %1 of the %2 sensors that passed.</source>
        <translation>通过的 %2 个传感器中，%1 个已验证“传感器 → FSU → 正式 SC”全链路。</translation>
    </message>
    <message>
        <source>SC: %1</source>
        <translation>SC：%1</translation>
    </message>
    <message>
        <source>SC&apos;s delay (ms)</source>
        <translation>SC 应答用时 (ms)</translation>
    </message>
    <message>
        <source>SC&apos;s delay</source>
        <translation>SC 用时</translation>
    </message>
    <message>
        <source>Delivered by us</source>
        <translation>本机已补报</translation>
    </message>
    <message>
        <source>Sent again</source>
        <translation>重发</translation>
    </message>
    <message>
        <source>BEGIN and END</source>
        <translation>开始和结束</translation>
    </message>
    <message>
        <source>BEGIN only</source>
        <translation>仅开始</translation>
    </message>
    <message>
        <source>END only</source>
        <translation>仅结束</translation>
    </message>
    <message>
        <source>Deliver alarms to the real SC</source>
        <translation>向正式 SC 补报告警</translation>
    </message>
    <message>
        <source>For example, 10.0.0.1:8080</source>
        <translation>例如 10.0.0.1:8080</translation>
    </message>
    <message>
        <source>For the token, and for a LOGIN</source>
        <translation>用于 token 和注册</translation>
    </message>
    <message>
        <source>Log in first</source>
        <translation>先注册</translation>
    </message>
    <message>
        <source>An SC that calls back where a LOGIN came from will then call this computer.</source>
        <translation>按注册来源地址回调的 SC 随后会访问本机。</translation>
    </message>
    <message>
        <source>Pick none</source>
        <translation>全不选</translation>
    </message>
    <message>
        <source>Real SC&apos;s address</source>
        <translation>正式 SC 地址</translation>
    </message>
    <message>
        <source>Unit&apos;s password</source>
        <translation>FSU 密码</translation>
    </message>
    <message>
        <source>The real SC lacks these alarms. Each may raise a work order there, so tick only those that it should have.</source>
        <translation>正式 SC 没有收到这些告警。每条告警都可能派单，请只勾选需要补报的。</translation>
    </message>
    <message>
        <source>No alarm is left to deliver.</source>
        <translation>没有需要补报的告警。</translation>
    </message>
    <message>
        <source>Picked: %1 of %2</source>
        <translation>已选 %1 条，共 %2 条</translation>
    </message>
    <message>
        <source>Deliver to the real SC…</source>
        <translation>补报给正式 SC…</translation>
    </message>
    <message>
        <source>The alarms changed meanwhile, so nothing was sent.</source>
        <translation>告警在此期间有变化，因此没有发送。</translation>
    </message>
    <message>
        <source>To be sent to the real SC at %1, in this order, in the name of %2.</source>
        <translation>将以 %2 的身份，按下列顺序发给正式 SC（%1）。</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>正在发送…</translation>
    </message>
    <message>
        <source>To send them to the real SC: %1</source>
        <translation>要补报给正式 SC，请运行：%1</translation>
    </message>
    <message>
        <source>Go on relaying</source>
        <translation>继续转发</translation>
    </message>
    <message>
        <source>Stop relaying</source>
        <translation>停止转发</translation>
    </message>
    <message>
        <source>Stop anyway</source>
        <translation>仍要停止</translation>
    </message>
    <message>
        <source>The LOGIN of unit %1 was not accepted: %2.</source>
        <translation>FSU %1 的 LOGIN 未获接受：%2。</translation>
    </message>
    <message>
        <source>The real SC&apos;s SCIP and SET_IP are rewritten to name this computer.</source>
        <translation>正式 SC 的 SCIP 和 SET_IP 将被改写为本机地址。</translation>
    </message>
    <message>
        <source>it broke off before its end</source>
        <translation>请求不完整，中途断开</translation>
    </message>
    <message>
        <source>A request from %1 was not passed on: nothing shows that it is the unit&apos;s.</source>
        <translation>来自 %1 的请求未转发：无法确认它是 FSU 发来的。</translation>
    </message>
    <message>
        <source>If that is the unit, give its address (--fsu). All that it sends is then passed on.</source>
        <translation>如果这就是 FSU，请填写它的地址（--fsu），之后它发来的内容都会转发。</translation>
    </message>
    <message>
        <source>%1 was passed on, but is not shown, because it names no unit and none has logged in through us yet.</source>
        <translation>%1 已转发，但其中没有 FSUID，也尚无 FSU 经本机登录，因此不予显示。</translation>
    </message>
    <message>
        <source>we found no result in the real SC&apos;s answer</source>
        <translation>未能从正式 SC 的应答中读出结果</translation>
    </message>
    <message>
        <source>How long to wait for a reply (30 for the real SC&apos;s, 15 for our own polls)</source>
        <translation>等待应答的时间（正式 SC 为 30，本机轮询为 15）</translation>
    </message>
    <message>
        <source>The unit&apos;s certificate is pinned for this run only. %1</source>
        <translation>FSU 的证书仅在本次运行中固定。%1</translation>
    </message>
    <message>
        <source>It began during the walk test, which may have raised it.</source>
        <translation>它在对点期间产生，可能是对点引起的。</translation>
    </message>
    <message>
        <source>It began during the walk test, but is not on the checklist and still stands.</source>
        <translation>它在对点期间产生，但不在对点清单上，且至今未结束。</translation>
    </message>
    <message>
        <source>If the test raised it, leave it out.</source>
        <translation>如果是对点引起的，就不要补报。</translation>
    </message>
    <message>
        <source>This computer, delivering</source>
        <translation>本机补报</translation>
    </message>
    <message>
        <source>Use this password</source>
        <translation>使用此密码</translation>
    </message>
    <message>
        <source>Type what is set in the unit. Relaying goes on, and nothing in the unit is changed.</source>
        <translation>请填写 FSU 里设置的用户名和密码。转发不会中断，也不会改动 FSU。</translation>
    </message>
    <message>
        <source>The unit will be told to report to this computer, in place of the address that the real SC gives. That goes on the hand-back list. Relaying goes on, and it takes effect at the unit&apos;s next LOGIN.</source>
        <translation>正式 SC 下发的上报地址会被改写为本机地址，并列入交还清单。转发不会中断，FSU 下次注册时生效。</translation>
    </message>
    <message>
        <source>Rewrite them</source>
        <translation>改写</translation>
    </message>
    <message>
        <source>Real SC: certificate changed</source>
        <translation>正式 SC：证书已变</translation>
    </message>
    <message>
        <source>The SC&apos;s new certificate is trusted. The unit&apos;s next message will be passed on.</source>
        <translation>已信任 SC 的新证书，FSU 的下一条报文会照常转发。</translation>
    </message>
    <message>
        <source>The unit was told to report to %1, past us. Make it log in again, so that we can rewrite that.</source>
        <translation>FSU 此前已被要求上报到 %1，绕过了本机。请让 FSU 重新注册，改写才会生效。</translation>
    </message>
    <message>
        <source>The unit has raised &quot;%1&quot;, and has not reported it here. Wait up to a minute, in case the report is only late.</source>
        <translation>FSU 产生了“%1”，没有上报到本机。请再等最多一分钟，以排除上报延迟。</translation>
    </message>
    <message>
        <source>Relayed to</source>
        <translation>中继转发至</translation>
    </message>
</context>
</TS>
