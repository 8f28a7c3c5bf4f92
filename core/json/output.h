#pragma once

#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace fragstack {

/// JSON to be written. Members keep the order in which they are added, short values stay on one
/// line, and every number reads back as it was: neither JsonCpp's writer nor Qt's does all three.
class JsonOutput {
public:
    /// null
    JsonOutput() = default;
    JsonOutput(bool value) : m_scalar(value ? "true" : "false") {}
    template <std::integral Integer>
    JsonOutput(Integer value) : m_scalar(std::to_string(value)) {}
    /// NaN and the infinities are written as "NaN", "Infinity" and "-Infinity".
    JsonOutput(float value);
    JsonOutput(double value);
    JsonOutput(std::string_view text);
    JsonOutput(const std::string& text) : JsonOutput(std::string_view(text)) {}
    JsonOutput(const char* text) : JsonOutput(std::string_view(text)) {}

    static JsonOutput object();
    static JsonOutput list();
    template <class Range>
    static JsonOutput listOf(const Range& values) {
        JsonOutput out = list();
        for (const auto& value : values)
            out.add(value);
        return out;
    }

    JsonOutput& set(std::string_view name, JsonOutput value);
    JsonOutput& add(JsonOutput value);
    bool empty() const { return m_children.empty(); }

    std::string oneLine() const;
    /// Indented and ending in a line break, with whatever fits in 100 columns on one line.
    std::string tidy() const;

private:
    void writeFlat(std::string& out, std::size_t giveUpAt) const;
    void writeTidy(std::string& out, std::size_t indent) const;

    std::string m_scalar = "null";
    /// The quoted name and colon, when this is a member of an object.
    std::string m_label;
    std::string_view m_brackets;
    std::vector<JsonOutput> m_children;
};

} // namespace fragstack
