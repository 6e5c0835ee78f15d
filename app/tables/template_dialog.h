// Distributions from the figures that users have: availabilities, repair times, outage rates.
#pragma once

#include <QDialog>
#include <functional>
#include <optional>

#include "flowrel/network.h"

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace flowrel {

class StateBars;

/// Gives a component its states, from its own full capacity if it has one.
using StatesMaker = std::function<Distribution(std::optional<Capacity> own)>;

class TemplateDialog : public QDialog {
    Q_OBJECT

public:
    enum class Form { Availability, RepairTimes, Outages, ParallelUnits, Derated };

    /// With `offersOwn`, each of several components can keep its own capacity, and `capacity` is the first
    /// one's.
    TemplateDialog(Capacity capacity, const std::string& unit, bool offersOwn, QWidget* parent);

    /// Throws InputError while a field is wrong; the dialog cannot be accepted then.
    [[nodiscard]] StatesMaker maker() const;
    /// Where the template has one.
    [[nodiscard]] std::optional<double> repairHours() const;

private:
    struct Field {
        QLabel* caption = nullptr;
        QLineEdit* input = nullptr;
        std::vector<Form> forms;  ///< Those that ask for it.
    };

    QLabel* addRow(const QString& label, QWidget* field);
    void addWideRow(QWidget* widget);
    void addField(const char* name, const QString& label, const QString& value, std::vector<Form> forms);
    [[nodiscard]] QString textOf(const char* field) const;
    [[nodiscard]] std::function<Distribution(Capacity)> formula() const;
    [[nodiscard]] bool keepsOwn() const;
    void refresh();

    std::vector<Field> fields_;
    QGridLayout* layout_;  ///< Qt 6.4's QGridLayout can leave a row out once it has been hidden.
    QComboBox* form_;
    QCheckBox* keepsOwn_;
    StateBars* bars_;
    QLabel* preview_;
    QPushButton* accept_ = nullptr;
    bool offersOwn_;
    Capacity first_;
};

}  // namespace flowrel
