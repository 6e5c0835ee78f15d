#pragma once

#include <QDialog>

#include "app/document/patterns.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QSpinBox;

namespace flowrel {

class DistributionEditor;

class PatternDialog : public QDialog {
    Q_OBJECT

public:
    explicit PatternDialog(QWidget* parent);

    [[nodiscard]] Pattern pattern() const;

private:
    void refresh();

    QFormLayout* form_;
    QComboBox* shape_;
    QSpinBox* size_;
    QSpinBox* rows_;
    QSpinBox* arcs_;
    QSpinBox* seed_;
    QCheckBox* undirected_;
    DistributionEditor* states_;
};

}  // namespace flowrel
