/** The commands run and demo. */
@NullMarked
package gaugestation.cli.run;

import org.jspecify.annotations.NullMarked;
