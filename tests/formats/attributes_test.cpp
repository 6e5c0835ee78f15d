#include "engine/model/attributes.h"

#include <set>

#include "tests/support/testing.h"

namespace flowrel::test {
namespace {

/// Initialises a member of any type.
struct AnyMember {
    template <typename Value>
    operator Value() const {
        std::abort();
    }
};

template <typename Owner, typename... Members>
constexpr std::size_t memberCount() {
    if constexpr (requires { Owner{Members()..., AnyMember()}; }) {
        return memberCount<Owner, Members..., AnyMember>();
    } else {
        return sizeof...(Members);
    }
}

/// A member with no row would be neither saved nor undone.
template <typename Owner>
void checkRows() {
    const Owner owner;
    std::set<std::string> keys;
    std::set<const void*> members;
    forEachAttribute<Owner>([&]<typename Value>(const Attribute& attribute, Value Owner::*member) {
        QVERIFY2(keys.insert(attribute.key).second && members.insert(&(owner.*member)).second, attribute.key);
        if constexpr (requires { requires HasAttributes<typename Value::value_type>; })
            checkRows<typename Value::value_type>();
    });
    QVERIFY2(members.size() == memberCount<Owner>(), Q_FUNC_INFO);
}

}  // namespace

class AttributesTest : public QObject {
    Q_OBJECT

private slots:
    void everyMemberHasOneRow() {
        checkRows<Network>();
        checkRows<VectorSystem::Element>();
    }
};

FLOWREL_TEST(AttributesTest)

}  // namespace flowrel::test

#include "attributes_test.moc"
