#pragma once

#include <QWidget>

#include "app/document/document.h"

class QBoxLayout;
class QLabel;
class QPlainTextEdit;

namespace flowrel {

struct Attribute;

/// The network's name, unit and notes, and the way to the outage data of all its arcs or sources.
class NetworkForm : public QWidget {
    Q_OBJECT

public:
    explicit NetworkForm(Document& document);

signals:
    void arcsWanted();
    void sourcesWanted();

private:
    template <typename Value>
    void addLine(QBoxLayout& form, const Attribute& attribute, Value Network::*member);
    void addRuleChoice(QBoxLayout& form);
    void refresh();

    Document& document_;
    QPlainTextEdit* description_;
    QLabel* assumptionsTitle_;
    QPlainTextEdit* assumptions_;
};

}  // namespace flowrel
