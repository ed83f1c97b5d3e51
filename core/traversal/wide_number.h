#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>

namespace wayfront {

/// A whole number, exact while it fits 64 bits. Past that, or once it has a fraction, it has the digits of a
/// double and an exponent that no traversal can exhaust. It is never infinite or NaN.
class WideNumber {
public:
    WideNumber() = default;
    /// `value` must be finite.
    explicit WideNumber(double value);

    bool isZero() const { return bits_ == 0; }
    std::optional<std::int64_t> exact() const
    {
        return scale_ == whole ? std::optional(bits_) : std::nullopt;
    }
    /// Nothing if it is too large or too small for one.
    std::optional<double> toDouble() const;
    /// All the digits of an exact number, and otherwise so many, as in "-1.2345e+400".
    std::string text(int digits = 6) const;

    WideNumber operator+(WideNumber other) const;
    WideNumber operator*(WideNumber other) const;
    /// `other` must not be 0.
    WideNumber operator/(WideNumber other) const;
    WideNumber power(std::size_t exponent) const;

private:
    static constexpr std::int64_t whole = std::numeric_limits<std::int64_t>::min();

    static WideNumber ofWhole(std::int64_t value);
    static WideNumber scaled(double mantissa, std::int64_t scale);
    double mantissa() const;
    std::int64_t scale() const { return scale_ == whole ? 0 : scale_; }

    /// The number itself, or a double that stands for mantissa × 2^(256 × scale).
    std::int64_t bits_ = 0;
    std::int64_t scale_ = whole;
};

} // namespace wayfront
