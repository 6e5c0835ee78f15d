#pragma once

#include <QWidget>

#include "app/document/document.h"

class QGridLayout;
class QLabel;

namespace flowrel {

/// What a network still lacks before it has an answer, each with a way to supply it.
class NextSteps : public QWidget {
    Q_OBJECT

public:
    explicit NextSteps(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] static bool areNeededFor(const Network& network);
    /// A lone sink's curve needs no demand.
    [[nodiscard]] static bool areNeededForACurve(const Network& network);

signals:
    void openWanted();
    void ruleWanted();
    /// The arcs that lack a distribution have just been selected.
    void statesWanted();
    /// A step is done whose control has gone, and the focus should go to the drawing.
    void stepDone();

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Step {
        QLabel* mark = nullptr;
        QLabel* text = nullptr;
        QList<QWidget*> controls;

        void show(bool isDone, const QString& words) const;
    };

    Step addStep(const QList<QWidget*>& controls);
    /// A field whose text goes into the network in the undo step `step`.
    QWidget* field(const char* name, const QString& step, const QString& example,
                   void (*take)(Network&, const QString&));
    /// A list of the nodes, from which one is given a role in the undo step `step`.
    QWidget* nodeChooser(const char* name, const QString& step,
                         void (*setRole)(Network&, const std::set<NodeId>&, bool));
    void selectBareArcs();
    void refresh();

    Document& document_;
    QGridLayout* grid_;
    Step drawing_;
    Step ratings_;
    Step states_;
    Step source_;
    Step sink_;
    Step demand_;
};

}  // namespace flowrel
