#pragma once

#include <QAbstractScrollArea>

#include "core/base/byte_range.h"

namespace fsuscope::ui {

/// Bytes as hex and text, with one range marked. It paints only what is in sight, so size does not matter.
class HexView : public QAbstractScrollArea {
    Q_OBJECT

public:
    HexView();

    void setBytes(QByteArray bytes);
    void mark(qint64 offset, qint64 length);
    QByteArray markedBytes() const { return bytes_.mid(mark_.offset, mark_.length); }
    QSize sizeHint() const override;

signals:
    void byteClicked(qint64 offset);

protected:
    void paintEvent(QPaintEvent*) override;
    void resizeEvent(QResizeEvent*) override { layOut(); }
    void mousePressEvent(QMouseEvent* event) override;

private:
    void layOut();
    double characterWidth() const;
    int visibleLines() const;

    QByteArray bytes_;
    ByteRange mark_;
    int perLine_ = 16;
};

}  // namespace fsuscope::ui
