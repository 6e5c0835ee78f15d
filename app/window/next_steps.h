#pragma once

#include <QWidget>

#include "app/document/document.h"

class QGridLayout;
class QLabel;

namespace flowrel {

/// What a network still lacks before it has a curve, each with a way to supply it.
class NextSteps : public QWidget {
    Q_OBJECT

public:
    explicit NextSteps(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] static bool areNeededFor(const Network& network);

signals:
    void openWanted();
    /// The arcs that lack a distribution have just been selected.
    void statesWanted();
    /// A source or a sink has just been chosen, and is selected.
    void terminalChosen();

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Step {
        QLabel* mark = nullptr;
        QLabel* text = nullptr;
        QWidget* control = nullptr;

        void show(bool isDone, const QString& words) const;
    };

    Step addStep(QWidget* control);
    /// A list of the nodes, from which one is given a role in the undo step `step`.
    QWidget* nodeChooser(const char* name, const QString& step,
                         void (*setRole)(Network&, const std::set<NodeId>&, bool));
    void selectBareArcs();
    void refresh();

    Document& document_;
    QGridLayout* grid_;
    Step drawing_;
    Step states_;
    Step source_;
    Step sink_;
};

}  // namespace flowrel
