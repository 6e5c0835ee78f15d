#pragma once

#include <QDialog>

#include "app/document/job.h"
#include "app/report/facts.h"
#include "app/report/pages.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;

namespace flowrel {

class PagePreview;

/// A choice of sections with a preview, from which a report is saved or printed.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    enum class Purpose { Save, Print };

    /// Results that `facts` hold already are not computed again.
    ReportDialog(ReportFacts facts, Purpose purpose, QWidget* parent = nullptr);

private:
    QLayout* makeChoices();
    void addParameters(const ReportSection& section, QFormLayout& form);
    [[nodiscard]] ReportSections sections() const;
    [[nodiscard]] QPageSize paper() const;
    void gather();
    void compose();
    void showReport(std::shared_ptr<const Report> report, std::shared_ptr<const Pages> pages,
                    const QString& status = {});
    void save();
    void print();

    ReportFacts facts_;
    std::shared_ptr<const Report> report_;
    std::shared_ptr<const Pages> pages_;
    Job job_;
    std::map<QString, QCheckBox*> ticks_;
    QComboBox* paper_;
    QLabel* status_;
    PagePreview* preview_;
    QPushButton* save_ = nullptr;
    QPushButton* print_ = nullptr;
};

}  // namespace flowrel
