#include "app/formats/io/notes.h"

#include <QRegularExpression>

#include "app/formats/io/file_io.h"

namespace flowrel {

Notes::Entry& Notes::entry(const Message& sentence) {
    for (Entry& known : entries_) {
        if (known.sentence.pattern == sentence.pattern && known.sentence.arguments == sentence.arguments) {
            return known;
        }
    }
    entries_.push_back({sentence});
    return entries_.back();
}

void Notes::list(const Message& sentence, const QString& item) {
    constexpr int itemsShown = 12;
    Entry& found = entry(sentence);
    if (++found.itemCount <= itemsShown) found.firstItems << QString::fromStdString(excerpt(item));
}

std::vector<Message> Notes::messages() const {
    std::vector<Message> messages;
    for (const Entry& note : entries_) {
        Message& message = messages.emplace_back(note.sentence);
        if (note.itemCount == 0) continue;
        const std::string shown = toStd(note.firstItems.join(", "));
        const qsizetype more = note.itemCount - note.firstItems.size();
        message.arguments.emplace_back(std::make_shared<const Message>(
            more > 0 ? Text::tr("%1 and %2 more", shown, more) : Text::verbatim(shown)));
    }
    return messages;
}

QString withoutFlagHints(QString message) {
    static const QRegularExpression aside(QStringLiteral(" ?[(（][^()（）]*--[a-z][^()（）]*[)）]"));
    return message.remove(aside);
}

}  // namespace flowrel
