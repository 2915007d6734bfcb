#include "ui/pages/acceptance/defect_dialog.h"

#include <QCompleter>
#include <QFormLayout>
#include <QPlainTextEdit>

#include "ui/pages/acceptance/photo_list.h"

namespace fsuscope::ui {
namespace {

using commission::Defect;

constexpr int kUsualDaysToMend = 7;

/// What was not touched keeps its stamp, so that it does not undo a colleague's change.
template <typename T>
void setIfOther(commission::Stamped<T>& field, const T& value) {
    if (field.value != value) field.set(value, systemNow());
}

class DefectDialog : public ActionDialog {
public:
    DefectDialog(QWidget* parent, DefectKeeper& keeper, const Text& title, commission::Defects defects)
        : ActionDialog(parent, "defect", title, Text::tr("Save")), defects_(std::move(defects)) {
        const Defect& first = defects_.front();
        body()->addLayout(form_);
        if (defects_.size() == 1) addTitle(first);
        addOwner(first, keeper.log());
        addDueDate(first.due.value);
        if (defects_.size() == 1) addNoteAndPhotos(first);
        (title_ && first.title().isEmpty() ? title_ : owner_)->setFocus();
        ask([this, &keeper] {
            for (Defect& defect : defects_) edit(defect);
            keeper.put(defects_);
        });
    }

private:
    void addTitle(const Defect& defect) {
        if (defect.source() != Defect::Source::Hand) {
            body()->insertWidget(0, makeParagraph(defect.title(), Look::Heading));
            return body()->insertWidget(1, makeParagraph(defect.text()));
        }
        title_ = makeEdit("defectTitle");
        title_->setText(defect.title());
        addRow(form_, Text::tr("What is wrong"), title_);
        const auto allow = [this] { actionButton()->setEnabled(!title_->text().trimmed().isEmpty()); };
        connect(title_, &QLineEdit::textChanged, this, allow);
        allow();
    }

    void addOwner(const Defect& defect, const commission::DefectLog& log) {
        QStringList owners;
        for (const Defect& each : log.defects) owners << each.owner.value;
        owners.removeDuplicates();
        owner_->setCompleter(new QCompleter(owners, owner_));
        owner_->setText(defect.owner.value);
        owner_->setMinimumWidth(zoomed(280));
        addRow(form_, Text::tr("Owner"), owner_);
    }

    void addDueDate(QDate date) {
        due_->setObjectName("defectDue");
        bindAccessibleName(due_, Text::tr("Due by"));
        due_->setDisplayFormat("yyyy-MM-dd");
        due_->setCalendarPopup(true);
        due_->setDate(date.isValid() ? date : QDate::currentDate().addDays(kUsualDaysToMend));
        due_->setEnabled(date.isValid());
        hasDue_->setChecked(date.isValid());
        connect(hasDue_, &QCheckBox::toggled, due_, &QWidget::setEnabled);
        form_->addRow(hasDue_, makeRow({due_, nullptr}));
    }

    void addNoteAndPhotos(const Defect& defect) {
        note_ = new QPlainTextEdit(defect.note.value);
        note_->setObjectName("defectNote");
        note_->setTabChangesFocus(true);
        note_->setMaximumHeight(zoomed(80));
        addRow(form_, Text::tr("Remarks"), note_);
        photos_ = new PhotoList(*this);
        for (const auto& photo : defect.photos) {
            if (!photo.second.isEmpty()) photos_->add(photo.second);
        }
    }

    void takePhotos(Defect& defect) const {
        const std::vector<QByteArray> listed = photos_->photos();
        for (const auto& [photo, jpeg] : std::map(defect.photos)) {
            if (!jpeg.isEmpty() && std::ranges::find(listed, jpeg) == listed.end()) defect.removePhoto(photo);
        }
        for (const QByteArray& jpeg : listed) defect.addPhoto(jpeg, systemNow());
    }

    void edit(Defect& defect) const {
        if (title_ && title_->text().trimmed() != defect.title()) defect.retitle(title_->text().trimmed(), systemNow());
        setIfOther(defect.owner, owner_->text().trimmed());
        setIfOther(defect.due, hasDue_->isChecked() ? due_->date() : QDate());
        if (note_) setIfOther(defect.note, note_->toPlainText().trimmed());
        if (photos_) takePhotos(defect);
    }

    commission::Defects defects_;
    QFormLayout* form_ = new QFormLayout;
    QLineEdit* owner_ = makeEdit("defectOwner", Text::tr("Who is to put it right"));
    QCheckBox* hasDue_ = makeCheckBox(Text::tr("Due by"), "defectHasDue");
    QDateEdit* due_ = new QDateEdit;
    QLineEdit* title_ = nullptr;
    QPlainTextEdit* note_ = nullptr;
    PhotoList* photos_ = nullptr;
};

}  // namespace

void addDefect(QWidget* parent, DefectKeeper& keeper) {
    new DefectDialog(parent, keeper, Text::tr("Add a defect"), {Defect::byHand({}, systemNow())});
}

void editDefects(QWidget* parent, DefectKeeper& keeper, const commission::Defects& defects) {
    if (defects.empty()) return;
    new DefectDialog(parent, keeper,
                     defects.size() == 1 ? Text::tr("Defect") : Text::tr("Defects: %1").arg(defects.size()), defects);
}

}  // namespace fsuscope::ui
