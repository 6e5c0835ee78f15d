#pragma once

#include <QDialog>

#include "app/document/job.h"
#include "app/formats/series/add_profiles.h"

class QComboBox;
class QDoubleSpinBox;

class QPlainTextEdit;
class QTableWidget;

namespace flowrel {

/// Reads tables of series, and lets the user say what follows each.
class ProfileDialog : public QDialog {
    Q_OBJECT

public:
    ProfileDialog(std::shared_ptr<const Network> network, QStringList paths, QWidget* parent);

    /// With the profiles, once it has been accepted.
    [[nodiscard]] const Network& network() const { return result_; }

private:
    struct Read {
        std::vector<SeriesTable> tables;
        Notes notes;
        std::map<QString, QString> followers;
        QStringList names;
    };

    QLayout* makeChoices();
    void read();
    void showColumns();
    void apply();
    void showOutcome(const QString& text, bool isSound);

    std::shared_ptr<const Network> network_;
    QStringList paths_;
    std::shared_ptr<const Read> read_;
    Network result_;
    QTableWidget* columns_;
    QComboBox* values_;
    QComboBox* mark_;
    QDoubleSpinBox* step_;
    QPlainTextEdit* account_;
    QPushButton* accept_ = nullptr;
    Job job_;
};

}  // namespace flowrel
