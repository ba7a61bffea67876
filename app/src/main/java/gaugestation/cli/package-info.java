/** The commands: arguments in, text out. Main lists them. */
@NullMarked
package gaugestation.cli;

import org.jspecify.annotations.NullMarked;
