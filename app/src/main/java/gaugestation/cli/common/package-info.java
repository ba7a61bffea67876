/** Options and output that several families of commands share. */
@NullMarked
package gaugestation.cli.common;

import org.jspecify.annotations.NullMarked;
