/** The commands run, demo and outputs-off. */
@NullMarked
package gaugestation.cli.run;

import org.jspecify.annotations.NullMarked;
