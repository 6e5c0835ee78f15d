#pragma once

#include "app/common/profile_summary.h"
#include "app/tables/table_page.h"

namespace flowrel {

class Plot;

/// The profiles: a list, a plot of the chosen one, and what follows each.
class ProfilesPage : public TablePage {
    Q_OBJECT

public:
    explicit ProfilesPage(Document& document);

signals:
    void importWanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void addAssignButton();
    /// Throws InputError unless just one is selected.
    [[nodiscard]] ProfileId chosen();
    void refresh();
    void plotChosen();

    std::vector<ProfileSummary> summaries_;
    Plot* plot_;
};

}  // namespace flowrel
