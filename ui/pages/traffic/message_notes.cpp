#include "ui/pages/traffic/message_notes.h"

#include <QPlainTextEdit>

#include "ui/common/dialogs.h"

namespace fsuscope::ui {

MessageNotes::MessageNotes(SessionHandle& session, QObject* parent) : QObject(parent), session_(session) {
    connect(&session, &SessionHandle::notesChanged, this, &MessageNotes::read);
    connect(&session, &SessionHandle::reopened, this, &MessageNotes::read);
    read();
}

void MessageNotes::read() {
    QHash<qint64, QString> texts;
    for (const Note& note : session_.notes()) {
        if (note.on.message != 0) texts[note.on.message] = note.text;
    }
    if (std::exchange(texts_, texts) != texts) emit changed();
}

void MessageNotes::toggle(QWidget* parent, qint64 id) {
    if (id == 0) return;
    const auto keep = [this, id, wanted = !has(id)] {
        session_.keepNote({.on = NoteTarget::ofMessage(id), .bookmark = wanted, .at = systemNow()});
    };
    if (textOf(id).isEmpty()) return keep();
    confirm(parent, Text::tr("Remove the bookmark"), Text::tr("Its note goes with it: %1").arg(textOf(id).left(300)),
            Text::tr("Remove the bookmark"), keep);
}

void MessageNotes::edit(QWidget* parent, qint64 id) {
    if (id == 0) return;
    auto* dialog = new ActionDialog(parent, "messageNote", Text::tr("Note on message %1").arg(id), Text::tr("Save"));
    auto* editor = new QPlainTextEdit(textOf(id));
    editor->setObjectName("noteText");
    editor->setTabChangesFocus(true);
    editor->moveCursor(QTextCursor::End);
    dialog->body()->addWidget(editor);
    dialog->body()->addWidget(
        makeParagraph(Text::tr("It is kept in the session, and goes with a copy of it."), Look::Muted));
    dialog->ask([this, id, editor] {
        session_.keepNote({NoteTarget::ofMessage(id), editor->toPlainText().trimmed(), true, systemNow()});
    });
    editor->setFocus();
}

}  // namespace fsuscope::ui
