#pragma once

#include <QStringList>
#include <vector>

#include "flowrel/message.h"

namespace flowrel {

/// What an import assumed, skipped or merged, each kind of thing said once.
class Notes {
public:
    /// Kept unless the same was said before.
    void add(const Message& sentence) { entry(sentence); }
    /// Adds an item to the list that is the sentence's last, still missing, argument.
    void list(const Message& sentence, const QString& item);

    [[nodiscard]] std::vector<Message> messages() const;

private:
    struct Entry {
        Message sentence;
        QStringList firstItems;
        qsizetype itemCount = 0;
    };
    Entry& entry(const Message& sentence);

    std::vector<Entry> entries_;
};

/// The importer's message without its asides on the command line, such as "(--directed changes this)".
QString withoutFlagHints(QString message);

}  // namespace flowrel
