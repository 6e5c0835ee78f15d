#pragma once

#include <QObject>

#include "engine/studies/studies.h"

class QWidget;

namespace flowrel {

/// The control for a study's parameter: a choice, a count, or a field for a number or a name.
class ParameterField : public QObject {
    Q_OBJECT

public:
    /// The owner must put widget() into a layout.
    ParameterField(const studies::Parameter& parameter, const QString& name, QObject* owner);

    [[nodiscard]] QWidget* widget() const { return widget_; }
    /// Updates a choice. Does not emit changed().
    void offerChoices(const Network& network);
    /// Adds nothing for an empty field. Throws InputError for what is no number.
    void addTo(studies::Parameters& parameters) const;

signals:
    void changed();

private:
    studies::Parameter parameter_;
    studies::Parameter::Choices choices_;
    QWidget* widget_;
};

}  // namespace flowrel
