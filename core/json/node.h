#pragma once

#include "core/state/diagnostic.h"
#include "core/state/names.h"

#include <exception>
#include <functional>

namespace Json {
class Value;
}

namespace fragstack {

class JsonDocument;

/// Ends the reading of a file at its first fault.
struct InputError : std::exception {
    explicit InputError(Diagnostic cause) : diagnostic(std::move(cause)) {}
    Diagnostic diagnostic;
};

/// One value of a document, read as people type it: any letter case, numbers in quotes.
/// Every getter throws an InputError that says where the value is and what was expected.
/// A node refers to its document and to its parent, and must not outlive either.
class JsonNode {
public:
    JsonNode(const JsonDocument& document, const Json::Value& value,
             const JsonNode* parent = nullptr, std::string step = {});

    bool isNull() const;
    bool isText() const;
    bool isList() const;
    bool isObject() const;

    bool boolean() const;
    /// Any number, NaN and the infinities included.
    double number() const;
    double finiteNumber() const;
    /// None unless the file has a number here, without quotes.
    std::optional<double> plainNumber() const;
    std::int64_t integer(std::int64_t lowest, std::int64_t highest) const;
    std::string text() const;
    /// Call it before anything else is read: a newer file may hold members that are not known yet.
    void requireVersionUpTo(int supported) const;
    /// The position of the text among `choices`, ignoring case.
    std::size_t choice(std::span<const std::string_view> choices) const;
    template <NamedEnum Enum>
    Enum enumerator() const {
        return static_cast<Enum>(nameIndex(nameTable(Enum{})));
    }

    std::vector<JsonNode> items(std::size_t limit) const;
    std::vector<JsonNode> exactly(std::size_t count) const;
    /// An object's members with the names as written, in the file's order.
    std::vector<std::pair<std::string, JsonNode>> entries() const;
    /// Calls `read` with each member's position in `known`. Any other name is an error.
    void readMembers(std::span<const std::string_view> known,
                     const std::function<void(std::size_t, const JsonNode&)>& read) const;
    std::optional<JsonNode> find(std::string_view member) const;
    JsonNode require(std::string_view member) const;

    MemberPath path() const;
    int line() const;
    [[noreturn]] void fail(Problem problem, std::vector<std::string> arguments = {}) const;

private:
    std::size_t nameIndex(const NameTable& table) const;
    /// The value as the file spells it, shortened for a message.
    std::string spelling() const;

    const JsonDocument* m_document;
    const Json::Value* m_value;
    const JsonNode* m_parent;
    std::string m_step;
};

} // namespace fragstack
