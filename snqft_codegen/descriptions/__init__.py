"""What a block is: registers that know what they hold, a construction, and a definition.

From a description, shared code plans the block, writes its manifest, decodes its shots and verifies it.
"""
