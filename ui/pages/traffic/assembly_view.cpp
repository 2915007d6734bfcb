#include "ui/pages/traffic/assembly_view.h"

#include <QPainter>

#include "core/base/json_file.h"
#include "core/base/text.h"
#include "ui/common/dialog_owner.h"
#include "ui/common/dialogs.h"
#include "ui/pages/files/picture_views.h"

namespace fsuscope::ui {
namespace {

using frames::Assembly;

/// Lines, with the ends of both axes written beside them.
class Plot : public QWidget {
public:
    /// With `square`, both axes have one scale, so that an ellipse keeps its shape.
    Plot(std::vector<QPolygonF> lines, Text caption, bool square)
        : lines_(std::move(lines)), caption_(std::move(caption)), square_(square) {
        setObjectName("plot");
        setMinimumSize(110, 110);
        QPolygonF all;
        for (const QPolygonF& line : lines_) all += line;
        bounds_ = all.boundingRect();
        const double side = std::max({bounds_.width(), bounds_.height(), 1e-3});
        QRectF padded({}, square ? QSizeF(side, side) : bounds_.size().expandedTo({1, 1}));
        padded.moveCenter(bounds_.center());
        bounds_ = padded;
    }

protected:
    void paintEvent(QPaintEvent*) override {
        const auto label = [](double value) {
            return QString::number(value, 'g', 3 + (std::abs(value) >= 100 ? 2 : 0));
        };
        const int line = fontMetrics().height() + 4;
        const int left = 6 + std::max(fontMetrics().horizontalAdvance(label(bounds_.top())),
                                      fontMetrics().horizontalAdvance(label(bounds_.bottom())));
        QRectF area = QRectF(rect()).adjusted(left, line + 2, -4, -line - 2);
        if (square_) area.setSize(QSizeF(1, 1).scaled(area.size(), Qt::KeepAspectRatio));
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(color(Tone::Border));
        painter.setBrush(color(Tone::Surface));
        painter.drawRect(area);
        painter.setPen(color(Tone::Muted));
        painter.drawText(QRectF(area.left(), 0, width(), line), caption_.toString());
        const QRectF side(0, area.top(), left - 4, area.height());
        const QRectF foot(area.left(), area.bottom() + 2, area.width(), line);
        painter.drawText(side, Qt::AlignRight | Qt::AlignTop, label(bounds_.bottom()));
        painter.drawText(side, Qt::AlignRight | Qt::AlignBottom, label(bounds_.top()));
        painter.drawText(foot, Qt::AlignLeft, label(bounds_.left()));
        painter.drawText(foot, Qt::AlignRight, label(bounds_.right()));

        area.adjust(2, 2, -2, -2);
        QTransform onScreen;
        onScreen.translate(area.left(), area.bottom())
            .scale(area.width() / bounds_.width(), -area.height() / bounds_.height())
            .translate(-bounds_.left(), -bounds_.top());
        painter.setPen(colors().ofTrace(0));
        for (const QPolygonF& each : lines_) painter.drawPolyline(onScreen.map(each));
    }

private:
    std::vector<QPolygonF> lines_;
    Text caption_;
    bool square_;
    QRectF bounds_;
};

QWidget* makeWaveform(const Assembly& assembly) {
    std::vector<QPolygonF> lines;
    for (double sample = 0; const auto& run : assembly.points()) {
        lines.emplace_back();
        for (const auto& point : run) lines.back() << QPointF(++sample, point[0]);
    }
    return new Plot(std::move(lines), Text::tr("Strain (με), by sample"), false);
}

QWidget* makeTrack(const Assembly& assembly) {
    QHBoxLayout* row = makeRow({});
    const auto runs = assembly.points();
    for (const auto& [across, up] : {std::pair<size_t, size_t>(1, 2), {0, 2}, {0, 1}}) {
        std::vector<QPolygonF> lines;
        for (const auto& run : runs) {
            lines.emplace_back();
            for (const auto& point : run) lines.back() << QPointF(point[across], point[up]);
        }
        row->addWidget(new Plot(std::move(lines), QString("%1 → %2 ↑ (m)").arg("XYZ"[across]).arg("XYZ"[up]), true));
    }
    return wrap(row);
}

QWidget* makeContent(const ShownAssembly& shown) {
    if (shown.assembly.kind == Assembly::Kind::Waveform) return makeWaveform(shown.assembly);
    if (shown.assembly.kind == Assembly::Kind::Track) return makeTrack(shown.assembly);
    if (!shown.picture.isNull()) return makeFittedPicture(shown.picture);
    QLabel* none = makeParagraph(Text::tr("The pieces that came do not make a picture."), Look::Muted);
    none->setAlignment(Qt::AlignCenter);
    return none;
}

}  // namespace

ShownAssembly ShownAssembly::of(Assembly assembly) {
    const QImage picture =
        assembly.kind == Assembly::Kind::Photo ? readPicture(assembly.bytes()).value_or(QImage()) : QImage();
    return {std::move(assembly), picture};
}

QWidget* makeAssemblyView(const ShownAssembly& shown) {
    const Assembly& assembly = shown.assembly;
    auto* view = new QWidget;
    view->setObjectName("assembly");
    QLabel* pieces = makeParagraph((assembly.takenAt ? assembly.takenAt->toString() + " · " : QString()) +
                                       Text::of(&Assembly::describePieces, assembly),
                                   Look::Muted, "pieces");
    if (!assembly.whole()) setTextColor(pieces, Tone::Warning);
    QPushButton* save = makeButton(Text::tr("Save…"), "saveAssembly", view, [view, assembly] {
        const QString ending = QFileInfo(assembly.fileName()).suffix();
        QWidget* owner = dialogOwner(view);
        chooseFileToSave(owner, assembly.fileName(), {ending.toUpper() + " (*." + ending + ')'},
                         [owner, assembly](const QString& path) {
                             if (const auto saved = writeWholeFile(path, assembly.fileBytes()); !saved)
                                 tell(owner, Tr::tr("Save"), saved.error());
                         });
    });
    QHBoxLayout* foot = makeRow({pieces, save});
    foot->setStretch(0, 1);
    QVBoxLayout* column = makeColumn(view, 4);
    column->addWidget(makeContent(shown), 1);
    column->addLayout(foot);
    return view;
}

}  // namespace fsuscope::ui
