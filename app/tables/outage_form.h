#pragma once

#include <QWidget>
#include <functional>

#include "app/document/outage_data.h"

class QLabel;
class QLineEdit;

namespace flowrel {

/// The rating, availability, faults a year and repair time of one component or of several.
class OutageForm : public QWidget {
    Q_OBJECT

public:
    using Change = std::function<void(OutageData&)>;

    OutageForm();

    /// A source's rating is its supply.
    void showData(std::vector<OutageData> data, const std::string& unit, bool areSources);
    /// Takes a value that is still being typed.
    void finishTyping();

signals:
    /// `change` is for each of the components, and may throw InputError.
    void edited(const QString& step, const flowrel::OutageForm::Change& change);

private:
    void takeFaults();
    void takeRepairTime(const QString& text);
    void showValues();

    std::vector<OutageData> data_;
    QLabel* ratingTitle_;
    QLineEdit* rating_;
    QLineEdit* availability_;
    QLineEdit* faults_;
    QLineEdit* repair_;
    QString waitingFaults_;  ///< Typed before the repair time that they need.
};

}  // namespace flowrel
