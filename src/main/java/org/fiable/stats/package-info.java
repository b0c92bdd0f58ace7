/**
 * The mathematics. A class names its sources, and these works are cited by author and year alone:
 *
 * <ul>
 *   <li>Ascher and Feingold 1984, Repairable Systems Reliability
 *   <li>Barlow and Proschan 1965, Mathematical Theory of Reliability
 *   <li>Barlow and Proschan 1975, Statistical Theory of Reliability and Life Testing
 *   <li>Cox and Lewis 1966, The Statistical Analysis of Series of Events
 *   <li>Crow 1974, Reliability analysis for complex, repairable systems, in Reliability and Biometry
 *   <li>D’Agostino and Stephens 1986, Goodness-of-Fit Techniques
 *   <li>Kvaløy and Lindqvist 1998, Reliability Engineering and System Safety 60
 *   <li>Lawless 2003, Statistical Models and Methods for Lifetime Data, second edition
 *   <li>Meeker and Escobar 1998, Statistical Methods for Reliability Data
 *   <li>Nelson 1990, Accelerated Testing
 *   <li>Nocedal and Wright 2006, Numerical Optimization, second edition
 *   <li>Schweder and Hjort 2016, Confidence, Likelihood, Probability
 *   <li>Smith 1985, Biometrika 72
 *   <li>Weibull 1951, Journal of Applied Mechanics 18
 * </ul>
 */
@NullMarked
package org.fiable.stats;

import org.jspecify.annotations.NullMarked;
