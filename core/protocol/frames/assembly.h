#pragma once

#include <QJsonObject>
#include <array>
#include <vector>

#include "core/base/time.h"

namespace fsuscope::frames {

/// A photo, a vibration waveform or a gallop track, put together from its pieces.
struct Assembly {
    /// Sessions store the number.
    enum class Kind { Photo, Waveform, Track };

    qint64 id = 0;  ///< That of its first message.
    Kind kind = Kind::Photo;
    QString device{};
    int channel = 0;  ///< The camera, or the sensor unit.
    int preset = 0;
    std::optional<WallTime> takenAt{};
    Instant at = 0;  ///< When its last message came.
    qint64 lastMessage = 0;
    int total = 0;
    int firstNumber = 1;
    QList<int> missing{};
    QList<int> repeated{};
    QList<int> late{};               ///< They came after a piece with a higher number.
    std::vector<QByteArray> runs{};  ///< The bytes of each unbroken run of pieces.

    bool whole() const { return missing.isEmpty(); }
    QByteArray bytes() const;
    /// For each run, its samples: one number each in a waveform, X, Y and Z in a track.
    std::vector<std::vector<std::array<double, 3>>> points() const;

    QString kindName() const;
    QString kindLabel() const;
    /// Its pieces, and which were missing, repeated or late.
    QString describePieces() const;
    /// Safe on any file system. A waveform or track has the ending .csv.
    QString fileName() const;
    /// The picture, or a table of the samples.
    QByteArray fileBytes() const;

    /// Without the bytes, which fromJson() takes apart again.
    QJsonObject toJson() const;
    static Assembly fromJson(const QJsonObject& json, const QByteArray& bytes);
};

/// "3, 7-9".
QString listNumbers(QList<int> numbers);

}  // namespace fsuscope::frames
