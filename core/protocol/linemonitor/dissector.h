#pragma once

#include <QSet>

#include "core/protocol/frames/dissector.h"
#include "core/protocol/linemonitor/assembler.h"

namespace fsuscope::linemonitor {

/// Learns each device's edition, pairs replies with requests, notices resends, and joins photos, waveforms and tracks.
class LineDissector : public frames::Dissector {
public:
    using Dissector::Dissector;

    const Assembler& assembler() const { return assembler_; }

    void preview(const QByteArray& wire) override;
    void dissect(const QByteArray& wire, const frames::Origin& origin, frames::Dissection& out) override;
    void abandon(Instant since, frames::SideResults& out) override;

private:
    struct Asked {
        qint64 id = 0;
        frames::Origin origin{};
        QByteArray wire{};
        QByteArray content{};
        QString firstSample{};  ///< Its point and time. Empty where the packet has no timed sample.
        int number = 0;         ///< Frame_No.
        bool answered = false;
    };

    frames::Decoded decodeAndLearn(const QByteArray& wire, const frames::Origin& origin,
                                   const frames::Options& options);
    bool isEcho(const frames::Decoded& decoded, const frames::Origin& origin) const;
    void pairReply(frames::Dissected& reply);
    void rememberRequest(frames::Dissected& request);
    void assemble(frames::Dissected& frame, const frames::Options& options);
    std::vector<Asked>& askedOf(const QString& device, const frames::Decoded& frame);

    Assembler assembler_;
    QHash<QString, QString> editions_;
    QSet<QString> humidityInTenths_;  ///< By device and packet type, as is the next.
    QHash<QString, std::vector<Asked>> asked_;
};

}  // namespace fsuscope::linemonitor
