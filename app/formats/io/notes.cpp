#include "app/formats/io/notes.h"

#include <QRegularExpression>
#include <algorithm>

#include "app/formats/io/file_io.h"

namespace flowrel {

namespace {

const std::string doubtMark = "⚠ ";

}  // namespace

Message titleOf(NoteKind kind) {
    const Message titles[] = {Text::tr("Could change the answer"), Text::tr("Used"), Text::tr("Assumed"),
                              Text::tr("Left unread")};
    return titles[static_cast<int>(kind)];
}

Notes::Entry& Notes::entry(const Message& sentence, NoteKind kind) {
    for (Entry& known : entries_) {
        const Message& said = known.note.sentence;
        if (said.pattern == sentence.pattern && said.arguments == sentence.arguments) return known;
    }
    entries_.push_back({{kind, sentence}});
    return entries_.back();
}

void Notes::list(const Message& sentence, const QString& item, NoteKind kind) {
    const int itemsShown = kind == NoteKind::Used || kind == NoteKind::Unread ? 60 : 12;
    Entry& found = entry(sentence, kind);
    const bool isShown = found.itemCount < itemsShown;
    const QString shown = isShown ? QString::fromStdString(excerpt(item)) : item;
    if (found.firstItems.contains(shown)) return;
    ++found.itemCount;
    if (isShown) found.firstItems << shown;
}

std::vector<Note> Notes::account() const {
    std::vector<Note> notes;
    for (const auto& [said, firstItems, itemCount] : entries_) {
        Note& note = notes.emplace_back(said);
        const std::string shown = toStd(firstItems.join(", "));
        const qsizetype more = itemCount - firstItems.size();
        if (itemCount > 0) {
            note.sentence.arguments.emplace_back(std::make_shared<const Message>(
                more > 0 ? Text::tr("%1 and %2 more", shown, more) : Text::verbatim(shown)));
        }
        if (note.kind == NoteKind::Doubt) note.sentence = markedAsDoubt(note.sentence);
    }
    std::ranges::stable_sort(notes, {}, &Note::kind);
    return notes;
}

std::vector<Message> Notes::messages() const {
    std::vector<Message> messages;
    for (const Note& note : account()) {
        if (note.kind != NoteKind::Used) messages.push_back(note.sentence);
    }
    return messages;
}

Message markedAsDoubt(const Message& sentence) {
    return {doubtMark + "%1", {std::make_shared<const Message>(sentence)}};
}

QStringList doubtsAmong(const std::vector<std::string>& assumptions) {
    QStringList doubts;
    for (const std::string& assumption : assumptions) {
        if (assumption.starts_with(doubtMark)) doubts << QString::fromStdString(assumption);
    }
    doubts.removeDuplicates();
    return doubts;
}

QString withoutFlagHints(QString message) {
    static const QRegularExpression aside(QStringLiteral(" ?[(（][^()（）]*--[a-z][^()（）]*[)）]"));
    return message.remove(aside);
}

}  // namespace flowrel
