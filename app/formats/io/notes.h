#pragma once

#include <QStringList>
#include <vector>

#include "flowrel/message.h"

namespace flowrel {

/// In the order in which an account gives them.
enum class NoteKind {
    Doubt,  ///< It could change the answer, so it stays beside every result.
    Used,
    Assumed,
    Unread,
};

/// Its heading in an account.
Message titleOf(NoteKind kind);

struct Note {
    NoteKind kind = NoteKind::Assumed;
    Message sentence;
};

/// The account of an import, each kind of thing said once.
class Notes {
public:
    /// Kept unless the same was said before.
    void add(const Message& sentence, NoteKind kind = NoteKind::Assumed) { entry(sentence, kind); }
    /// Adds an item to the list that is the sentence's last, still missing, argument.
    void list(const Message& sentence, const QString& item, NoteKind kind = NoteKind::Assumed);
    void doubt(const Message& sentence) { add(sentence, NoteKind::Doubt); }
    void doubt(const Message& sentence, const QString& item) { list(sentence, item, NoteKind::Doubt); }

    /// By their kinds, and with the doubts marked.
    [[nodiscard]] std::vector<Note> account() const;
    /// The warnings: all but what was plainly used.
    [[nodiscard]] std::vector<Message> messages() const;

private:
    struct Entry {
        Note note;
        QStringList firstItems;
        qsizetype itemCount = 0;
    };
    Entry& entry(const Message& sentence, NoteKind kind);

    std::vector<Entry> entries_;
};

/// A sign marks a doubt, so that it is still known as one in a saved file, in any language.
Message markedAsDoubt(const Message& sentence);
/// Those of a network's assumptions that could change its answer.
QStringList doubtsAmong(const std::vector<std::string>& assumptions);

/// The importer's message without its asides on the command line, such as "(--directed changes this)".
QString withoutFlagHints(QString message);

}  // namespace flowrel
