// Values on their way between Python and the library. All of this needs the GIL.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include <coverkit/instance.hpp>

namespace coverkit::python {

namespace nb = nanobind;

/// Options as the command line has them: "--time-limit=5".
using Words = std::vector<std::string>;

/// The same where they may hold paths, which need not be Unicode.
using ByteWords = std::vector<nb::bytes>;

inline std::string string_of(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }
Words strings_of(const ByteWords& words);

/// A byte that is not UTF-8 becomes U+FFFD.
nb::str text_object(std::string_view text);
nb::list text_list(const std::vector<std::string>& texts);

/// An int, a Decimal, or None.
nb::object number_object(const Cost& cost);
nb::object number_object(const std::optional<Cost>& cost);
nb::object number_object(const Ratio& ratio);

/// A float is its shortest decimal, and anything but an int is the number that str() spells.
Cost cost_from(nb::handle value);
/// describe(position) names a faulty entry.
Costs costs_from(const nb::list& values, const nb::callable& describe);

/// From an array of 32-bit or 64-bit integers. -1 becomes no_index.
std::vector<Index> indices_from(nb::handle array);

/// From a list of texts, or None.
Names names_from(nb::handle texts);
/// Each thing's name, or else its number counted from 1.
nb::list references_to(const Names& names, Index count);

}  // namespace coverkit::python
